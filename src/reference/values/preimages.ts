/** What was hashed during a run, by the hash as a number. Only this can reveal a mapping's keys. */
export type Preimages = ReadonlyMap<bigint, Uint8Array>;
