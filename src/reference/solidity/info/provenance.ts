/** Where one part of a built `info` comes from. */
export interface Provenance {
  part: string;
  /** `missing` is what the format can say and no output of solc tells. */
  origin: "solc" | "derived" | "missing";
  note: string;
}

export const PROVENANCE: readonly Provenance[] = [
  {
    part: "Sources, types and pointer templates",
    origin: "solc",
    note: "Its ethdebug compilation and resources, unchanged.",
  },
  {
    part: "Instructions and their source ranges",
    origin: "solc",
    note: "Its ethdebug programs, less the ranges that mislead, such as those of constants, of pushes made ahead of their statement and of merged reverts. Calls without arguments get their ranges from the AST. Where it lists an instruction as an argument of the one before, the two are split.",
  },
  {
    part: "A contract's own source range",
    origin: "derived",
    note: "From the AST. solc names only the file.",
  },
  {
    part: "State variables and immutables",
    origin: "derived",
    note: "Names and places from the storage layouts, immutableReferences and the AST, joined to solc's types and templates.",
  },
  {
    part: "Internal calls and returns",
    origin: "derived",
    note: "From functionDebugData, the source map's jump marks and the AST.",
  },
  {
    part: "Messages, creations and reverts",
    origin: "derived",
    note: "From the opcodes, whose operands the EVM fixes.",
  },
  {
    part: "Arguments at a function's entry, and results at its exit",
    origin: "derived",
    note: "From the AST, functionDebugData and the order in which solc passes values on the stack.",
  },
  {
    part: "Local variables",
    origin: "missing",
    note: "No output of solc says where they are, so none is shown. The same goes for a modifier's parameters, and for a function's once its body has begun.",
  },
  {
    part: "Inlined calls",
    origin: "missing",
    note: "solc does not record what its optimizer inlines. Such code counts as its caller's.",
  },
];
