const REBUILD =
  process.platform === 'win32'
    ? 'It cannot be compiled on Windows. Use WSL for the native paths.'
    : 'Install a C compiler (cc), then run `npm rebuild` with install scripts allowed, or `npm run build` in a checkout.';

exports.requireAddon = () => {
  // In a bundle, a relative path would name some file that is not ours.
  if (typeof __filename !== 'string' || !/[\\/]loaders[\\/]addon\.cjs$/.test(__filename)) {
    throw new Error('A bundle cannot hold the kernel addon. Mark secp-kit as external to use this path.');
  }
  const platform = `${process.platform}-${process.arch}`;
  const file = require('node:path').join(__dirname, '..', 'build', `kernel-${platform}.node`);
  if (!require('node:fs').existsSync(file)) {
    throw new Error(`The kernel addon is not built for ${platform}. ${REBUILD}`);
  }
  const addon = { exports: {} };
  try {
    process.dlopen(addon, file); // Bundlers would try to follow a require().
  } catch (cause) {
    throw new Error(`The kernel addon does not load (${String(cause)}). ${REBUILD}`, { cause });
  }
  return addon.exports;
};
