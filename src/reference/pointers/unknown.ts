/**
 * What a `Machine.State` rejects with when it was never told the bytes that
 * are asked for. Answering with zeros would pass a guess off as a value.
 */
export class UnknownStateError extends Error {
  override name = "UnknownStateError";

  constructor(what: string, why: string) {
    super(`${what} is unknown, because ${why}`);
  }
}
