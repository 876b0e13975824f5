export { encodeArguments, exampleArgument, readWei } from "./arguments.ts";
export { callLine } from "./call-line.ts";
export {
  decodeCall,
  decodeEvent,
  decodeResults,
  decodeRevert,
  decodeValues,
  type AbiValue,
  type Decoded,
  type Revert,
} from "./decode.ts";
export {
  entriesOf,
  signatureOf,
  typeName,
  type AbiEntry,
  type Parameter,
} from "./parameters.ts";
export { ArgumentError } from "./scalars.ts";
