/**
 * Posts the outcome of `work` to the server that the page came from.
 *
 * @param {() => Promise<object>} work
 */
export function send(work) {
  void work()
    .catch((/** @type {unknown} */ error) => ({ error: String(error) }))
    .then((report) =>
      fetch('document' in globalThis ? '/page' : '/worker', { method: 'POST', body: JSON.stringify(report) }),
    );
}
