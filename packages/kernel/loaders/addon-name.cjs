function runsOnMusl() {
  try {
    return /\/(ld-musl-|libc\.musl-|[^/]*-musl\/libc\.so)/.test(
      require('node:fs').readFileSync('/proc/self/maps', 'latin1'),
    );
  } catch {
    // Without /proc. A report takes milliseconds.
    return !(
      /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport()).header
        .glibcVersionRuntime
    );
  }
}

/** The name, within build/, of the addon for this process. Trying both on Linux would not do: musl opens glibc's. */
exports.addonName = () =>
  `kernel-${process.platform}-${process.arch}${process.platform === 'linux' && runsOnMusl() ? '-musl' : ''}.node`;
