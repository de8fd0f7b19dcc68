/**
 * How every package is built. `#name` imports stay as they are, so that the runtime or the user's bundler picks the
 * loader for its platform from `imports` in package.json.
 *
 * @param {Record<string, string>} entry
 * @returns {import('tsdown').UserConfig}
 */
export function packageBuild(entry) {
  return {
    entry,
    platform: 'neutral',
    target: 'es2022',
    dts: { emitJs: false }, // Bundled packages bring their own declarations.
    // Handles and secrets are `Disposable`, which a user's `lib` may lack.
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
    logLevel: 'warn',
    checks: { pluginTimings: false },
    // The command imports `secp-kit` by name, which keeps the providers' registration out of a shared chunk.
    deps: { neverBundle: [/^#/, /^node:/, /^secp-kit/] },
  };
}
