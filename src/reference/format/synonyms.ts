/**
 * What other languages and formats call the format's operators, fields and
 * values. A word may stand under several terms, since only those that fit the
 * place are ever suggested.
 */
const OTHER_WORDS: Record<string, string> = {
  sum: "+ add plus",
  difference: "- sub subtract minus diff",
  product: "* mul multiply times",
  quotient: "/ div divide",
  remainder: "% mod modulo rem",
  keccak256: "keccak sha3 hash",
  concat: "concatenate cat join",
  wordsized: "word",
  this: "self",

  slot: "index depth position",
  offset: "start pos position address pc",
  length: "size len width bytes",
  expression: "value expr",
  count: "length len size",
  each: "index var variable as",
  is: "item element body do of in",
  if: "condition when",
  else: "otherwise",
  define: "let vars variables",
  in: "body for",
  expect: "params parameters args arguments variables",
  for: "body pointer in",
  yields: "rename",

  kind: "type",
  bits: "size width length",
  size: "length len width bits bytes count",
  places: "decimals",
  values: "members variants options",
  contains: "members fields components element elements items base of",
  parameters: "params args arguments inputs",
  returns: "outputs result",
  name: "identifier label",

  identifier: "name",
  pointer: "location",
  remark: "comment note",
  invoke: "call",
  operation: "op opcode",
  mnemonic: "op opcode name",
  arguments: "args operands immediates",
  contents: "text",

  memory: "mem",
  transient: "tstorage transientstorage",
  code: "bytecode",
  call: "runtime deployed",
  create: "creation deploy constructor init",
  bool: "boolean",
  int: "integer",
  string: "str",
  array: "list vector",
  mapping: "map dict",
};

const synonyms = new Map(
  Object.entries(OTHER_WORDS).map(([term, words]) => [term, words.split(" ")]),
);

const bare = (word: string): string =>
  word.toLowerCase().replace(/^[~$.]|[ _]/g, "");

/** Whether `word` is another name for `term`, whatever its case or prefix. */
export const isSynonym = (word: string, term: string): boolean =>
  synonyms.get(bare(term))?.includes(bare(word)) ?? false;

/** Swapping `bits` for `size`, say, changes the number too. */
export const UNITS = new Map([
  ["bits", "bits"],
  ["size", "bytes"],
  ["count", "items"],
]);
