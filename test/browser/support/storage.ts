/** As in a browser that is told to keep no data for any site. */
export async function blockStorage(pageOrContext) {
  await pageOrContext.addInitScript(`for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError") } })`);
}
