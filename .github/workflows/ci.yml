# This workflow has not been run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    container: node:20-bookworm # The check of constant time needs Debian 12's wabt.
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: ./.github/actions/prepare
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04-arm, addon: linux-arm64 }
          - { os: windows-2022, addon: win32-x64 }
          - { os: macos-15, addon: darwin-arm64 }
          - { os: macos-15-intel, addon: darwin-x64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      SECP_KIT_TEST_FULL: '1'
      MACOSX_DEPLOYMENT_TARGET: '11.0' # The oldest that Node 20 runs on both CPUs.
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: ./.github/actions/prepare
      - name: Compile the secp256k1 package where it ships no binary
        run: npm run install
        working-directory: packages/backend-native/node_modules/secp256k1
      - name: Put OpenSSL 3 first on the path, since the runner's 1.1.1 has no `kdf` command
        if: runner.os == 'macOS'
        run: |
          brew list openssl@3 >/dev/null || brew install openssl@3
          echo "$(brew --prefix openssl@3)/bin" >> "$GITHUB_PATH"
      - run: npm test
      - run: npm run test:slow
      - run: node checks/conformance.js --require-vectors
      # This also fails the job if the build made do without an addon.
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.addon }}
          path: packages/kernel/build/kernel-${{ matrix.addon }}.node
          if-no-files-found: error

  pack:
    needs: [check, test]
    if: github.event_name == 'push'
    runs-on: ubuntu-24.04
    container: node:20-bookworm # for its cross compilers, and a glibc that is old enough
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: ./.github/actions/prepare
      - uses: actions/download-artifact@v4
        with:
          pattern: addon-darwin-*
          merge-multiple: true
          path: build/macos
      - run: npm run check:platforms
      - run: npm run pack:platforms -- --no-build --add build/macos
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: secp-kit-*.tgz
          if-no-files-found: error
