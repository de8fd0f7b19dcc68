name: Prepare
description: Installs, builds, and fetches the public vectors, without which some tests skip.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
    - run: echo "SECP_KIT_VECTORS=$RUNNER_TEMP/vectors" >> "$GITHUB_ENV"
      shell: bash
    # In a container the checkout belongs to another user, and git would refuse it.
    - run: git config --global --add safe.directory '*'
      if: job.container.id
      shell: bash
    - run: npm run prepare
      shell: bash
    # --download fetches every file, whichever suite then runs.
    - run: node checks/conformance.js --download --provider pure --suite bip340
      shell: bash
