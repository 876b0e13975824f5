/** Something that is wrong with a document, and where. */
export interface Problem {
  severity: "error" | "warning";
  /** A short, stable name for this kind of problem. */
  rule: string;
  /** A JSON Pointer to the value at fault; `""` is the whole document. */
  path: string;
  /** Plain words, with names from the document in backticks. */
  message: string;
}

/** The rules that `validate` reports, each with what breaks it. */
export const schemaRules = {
  "wrong-type": "A value is of the wrong JSON type.",
  "wrong-value": "A value is not one of those allowed in its place.",
  "out-of-range":
    "A number is too small, too large or not a required multiple.",
  "wrong-spelling": "A string or a name does not have the required form.",
  "wrong-length": "A list, object or string has too few or too many parts.",
  "missing-field": "An object lacks a field that it needs.",
  "unknown-field": "An object has a field that does not belong in it.",
  "conflicting-fields": "An object has fields that exclude each other.",
  "old-spelling": "An operator starts with `$`, as it did before draft.2.",
  "proposed-kind": "A type's `kind` is one that has only been proposed.",
  "too-deep": "Objects and lists are nested past the limit.",
  "cyclic-value": "A value contains itself, which JSON cannot express.",
  "schema-mismatch": "A value breaks its schema in some other way.",
} as const;

export type SchemaRule = keyof typeof schemaRules;
