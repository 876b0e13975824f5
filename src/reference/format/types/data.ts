/** `0x` and one or more hex digits. */
export type Hex = string;

/** A JSON integer that is zero or more. */
export type Unsigned = number;

/** A quantity, written either way. Hex holds those that a JSON number cannot. */
export type Value = Unsigned | Hex;

/** Says which schema a document follows, and in which version of the format. */
export interface Stamp {
  schema: string;
  version: string;
}
