import {
  COMPILATION,
  compilation,
  ENCODING,
  ID,
  RANGE,
  REFERENCE,
  stamp,
  stampOf,
  STRING,
  template,
  top,
  bool,
  noBits,
  VALUE,
  wholeSource,
} from "./fields.ts";
import { invalid, object, schema, under, valid, type Field } from "./write.ts";

const version = (text: unknown) => ({ schema: "s", version: text });

export const data = [
  schema(
    "data/hex",
    valid("even", "Hex is `0x` and digits.", "0x00ff"),
    valid("odd", "The digit count may be odd.", "0x0"),
    valid("mixed-case", "Digits may be in either case.", "0xaBcD"),
    invalid("no-digits", "There is at least one digit.", "0x"),
    invalid("no-prefix", "The prefix is required.", "ff"),
    invalid("upper-prefix", "The prefix is lower case.", "0XFF"),
    invalid("bad-digit", "Only hex digits follow the prefix.", "0xfg"),
    invalid("leading-space", "Nothing comes before the prefix.", " 0xff"),
    invalid("number", "Hex is a string.", 255),
  ),
  schema(
    "data/unsigned",
    valid("zero", "0 is the least.", 0),
    valid("large", "It is not limited to 32 bits.", 2 ** 40),
    invalid("negative", "It is 0 or more.", -1),
    invalid("fraction", "It is an integer.", 1.5),
    invalid("string", "It is a JSON number.", "1"),
  ),
  schema(
    "data/value",
    valid("integer", "It may be an unsigned integer.", 32),
    valid("hex", "It may be hex.", "0x20"),
    invalid("negative", "An integer is 0 or more.", -1),
    invalid("decimal-string", "A string must be hex.", "32"),
  ),
  schema(
    "data/stamp",
    object({
      closed: true,
      required: {
        schema: STRING,
        version: ["a semantic version", "1.2.3", "1.2"],
      },
    }),
    valid(
      "prerelease",
      "A version may have a prerelease part.",
      version("0.1.0-draft.2"),
    ),
    invalid(
      "build-metadata",
      "A version has no build metadata.",
      version("1.2.3+abc"),
    ),
    invalid(
      "leading-zero",
      "A version's numbers have no leading zeros.",
      version("1.02.3"),
    ),
    invalid(
      "prerelease-zero",
      "Nor have a prerelease's numbers.",
      version("1.2.3-01"),
    ),
    invalid("v-prefix", "A version has no prefix.", version("v1.2.3")),
    invalid("number", "A version is a string.", version(1)),
  ),
];

const source = { id: 0, path: "A.sol", contents: "", language: "Solidity" };

export const materials = [
  schema(
    "materials/id",
    valid("number", "An id may be any number.", -1.5),
    valid("string", "An id may be any string.", ""),
    invalid("null", "An id is a number or a string.", null),
  ),
  schema(
    "materials/reference",
    object({
      closed: true,
      required: { id: ID },
      optional: { type: ["`source` or `compilation`", "source", "program"] },
    }),
    valid("to-compilation", "It may refer to a compilation.", {
      id: "c",
      type: "compilation",
    }),
  ),
  schema(
    "materials/encoding",
    valid("label", "An encoding is a WHATWG label.", "utf-8"),
    valid(
      "unchecked",
      "The schema does not check the label, though a producer must.",
      "no-such-label",
    ),
    invalid("number", "An encoding is a string.", 8),
  ),
  schema(
    "materials/source",
    object({
      closed: true,
      required: { id: ID, path: STRING, contents: STRING, language: STRING },
      optional: { encoding: ENCODING },
    }),
  ),
  schema(
    "materials/source-range",
    object({
      closed: true,
      required: { source: REFERENCE },
      optional: { compilation: REFERENCE },
    }),
    under(
      "range",
      wholeSource,
      object({ closed: true, required: { offset: VALUE, length: VALUE } }),
    ),
  ),
  schema(
    "materials/compilation",
    object({
      closed: true,
      required: {
        id: ID,
        compiler: ["a name and a version", compilation.compiler, "solc"],
        sources: ["a list", [], {}],
      },
    }),
    under(
      "compiler",
      compilation,
      object({ closed: true, required: { name: STRING, version: STRING } }),
    ),
    valid("source", "`sources` holds sources.", {
      ...compilation,
      sources: [source],
    }),
    invalid("source-reference", "`sources` holds nothing less than sources.", {
      ...compilation,
      sources: [{ id: 0 }],
    }),
    valid("settings", "`settings` may be anything.", {
      ...compilation,
      settings: null,
    }),
  ),
];

const TYPES: Field = ["a map of types", { t: bool }, { t: noBits }];
const POINTERS: Field = ["a map of templates", { p: template }, { p: top }];
const program = {
  contract: { definition: RANGE[1] },
  environment: "call",
  instructions: [],
};

const tables = (name: string, rest: object) => {
  const whole = { ethdebug: stamp(name), types: {}, pointers: {}, ...rest };
  return [
    valid("empty-tables", "The tables may be empty.", whole),
    invalid("types-list", "`types` is not a list.", { ...whole, types: [] }),
    invalid("pointers-list", "`pointers` is not a list.", {
      ...whole,
      pointers: [],
    }),
    invalid("type-reference", "`types` holds no references.", {
      ...whole,
      types: { t: { id: 1 } },
    }),
    invalid("stamp-version", "The stamp needs a version.", {
      ...whole,
      ethdebug: { schema: `ethdebug/format/${name}` },
    }),
  ];
};

export const info = [
  schema(
    "info/resources",
    object({
      closed: false,
      required: {
        ethdebug: stampOf("info/resources"),
        types: TYPES,
        pointers: POINTERS,
      },
      optional: { compilation: COMPILATION },
    }),
    tables("info/resources", {}),
  ),
  schema(
    "info",
    object({
      closed: true,
      required: {
        ethdebug: stampOf("info"),
        types: TYPES,
        pointers: POINTERS,
        compilation: COMPILATION,
        programs: ["a list of programs", [program], [{}]],
      },
    }),
    tables("info", { compilation, programs: [] }),
    invalid("programs-map", "`programs` is a list.", {
      ethdebug: stamp("info"),
      types: {},
      pointers: {},
      compilation,
      programs: {},
    }),
  ),
];
