const COMPILER = process.platform === 'win32' ? "MinGW-w64's gcc, or clang, named in CC" : 'cc';
const REBUILD = `Install a C compiler (${COMPILER}), then run \`npm rebuild\` with install scripts allowed, or \`npm run build\` in a checkout.`;

function runsOnMusl() {
  // Deno would want every permission for either of the ways below.
  const { Deno } = /** @type {{ Deno?: { build: { env?: string } } }} */ (globalThis);
  if (Deno) return Deno.build.env === 'musl';
  try {
    const libraries = require('node:fs').readFileSync('/proc/self/maps', 'latin1');
    return /\/(ld-musl-|libc\.musl-|[^/]*-musl\/libc\.so)/.test(libraries);
  } catch {
    // Without /proc. A report takes milliseconds.
    const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
    return !header.glibcVersionRuntime;
  }
}

/** Trying both files on Linux would not do: musl opens glibc's. */
const thisPlatform = () =>
  `${process.platform}-${process.arch}${process.platform === 'linux' && runsOnMusl() ? '-musl' : ''}`;

/** The name, within build/, of the addon for this process. */
exports.addonName = () => `kernel-${thisPlatform()}.node`;

exports.requireAddon = () => {
  // In a bundle, a relative path would name some file that is not ours.
  if (!module.filename) {
    throw new Error('A bundle cannot hold the kernel addon. Mark secp-kit as external to use this path.');
  }
  const platform = thisPlatform();
  // File tracers read this expression, and keep all that it could name.
  const file = require('node:path').join(__dirname, '..', 'build', `kernel-${platform}.node`);
  if (!require('node:fs').existsSync(file)) {
    throw new Error(`The kernel addon is not built for ${platform}. ${REBUILD}`);
  }
  const addon = { exports: {} };
  try {
    process.dlopen(addon, file); // Bundlers would try to follow a require().
  } catch (cause) {
    const isForbidden = /addons is disabled|--allow-/.test(String(cause));
    const remedy = isForbidden ? 'Allow addons to use this path.' : REBUILD;
    throw new Error(`The kernel addon does not load (${String(cause)}). ${remedy}`, { cause });
  }
  return addon.exports;
};
