// Values that many schemas hold.
import { constant, type Field } from "./write.ts";

export const top = { location: "stack", slot: 0 };
export const noSlot = { location: "stack" };
export const bool = { kind: "bool" };
export const noBits = { kind: "uint" };
export const wholeSource = { source: { id: 0 } };
export const template = { expect: [], for: top };
export const compilation = {
  id: "c",
  compiler: { name: "solc", version: "0.8.39" },
  sources: [],
};

export const STRING: Field = ["a string", "text", 1];
export const LABEL: Field = ["a string that is not empty", "text", ""];
export const BOOLEAN: Field = ["a boolean", true, "true"];
export const TRUE = constant(true, false);
export const VALUE: Field = ["an unsigned integer or hex", "0x20", -1];
export const ID: Field = ["a number or a string", 0, null];
export const ENCODING: Field = ["the name of an encoding", "utf-16le", 16];
export const REFERENCE: Field = ["a reference", { id: 0 }, 0];
export const RANGE: Field = ["a source range", wholeSource, {}];
export const COMPILATION: Field = ["a compilation", compilation, { id: "c" }];
export const SPECIFIER: Field = ["a type or a reference to one", bool, noBits];
export const POINTER: Field = ["a pointer", top, noSlot];
export const IDENTIFIER: Field = ["an identifier", "a", "1a"];
export const EXPRESSION: Field = ["an expression", { "~sum": [1, "n"] }, -1];
export const CONTEXT: Field = ["a context", { remark: "text" }, { extra: 1 }];

export const stamp = (name: string): object => ({
  schema: `ethdebug/format/${name}`,
  version: "0.1.0-draft.2",
});

export const stampOf = (name: string): Field => [
  "a stamp that names this schema",
  stamp(name),
  stamp("type"),
];
