import { keccak_256 } from "@noble/hashes/sha3.js";
import {
  LATEST_VERSION,
  validate,
  type Type,
  type Version,
} from "../../reference/format/index.ts";
import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { isObject } from "../../reference/format/objects.ts";
import { Data, snapshotState } from "../../reference/pointers/index.ts";
import { templateName } from "../../reference/solidity/names.ts";
import { decode } from "../../reference/values/decode.ts";
import type { ValueNode } from "../../reference/values/node.ts";
import { MAX_FAULTS, type Fault } from "../editor/read-text.ts";
import { unknownField } from "../editor/unknown-field.ts";
import { asWarnings, checkParts } from "../editor/warnings.ts";
import { checkScenario } from "../pointer/check-scenario.ts";
import { observedState, type PointerScenario } from "../pointer/scenario.ts";

/** A variable and all that it takes to decode it, as plain JSON. */
export interface ValueScenario extends Omit<PointerScenario, "limits"> {
  name?: string;
  type: Type.Specifier;
  types?: Record<string, Type>;
  /** What the run hashed, in hex. */
  hashed?: string[];
}

/** A tree with the scenario that it came from. */
export interface DecodedScenario {
  node: ValueNode;
  scenario: ValueScenario;
}

/** What the build gives the value widget. */
export interface ValueData {
  /** The scenario in YAML. */
  text: string;
  /** Solidity to show in its place, if the scenario was compiled from that. */
  source?: string;
  /** The page's own result: shown until there is another, and what changes are highlighted against. */
  node: ValueNode;
  /** Set if the reader woke the widget by turning a page. */
  pages?: Record<string, string>;
}

const FIELDS = [
  "name",
  "type",
  "pointer",
  "state",
  "hashed",
  "types",
  "templates",
];

/** Decodes a scenario and gives any warnings, or gives the faults that stand in the way. */
export async function decodeScenario(
  given: unknown,
  pages?: Record<string, string>,
  version: Version = LATEST_VERSION,
): Promise<{ result?: DecodedScenario; faults: Fault[] }> {
  if (!isObject(given) || !("type" in given && "pointer" in given)) {
    // A misspelt field is the likelier cause.
    const [stray] = isObject(given) ? checkFields(given) : [];
    const message = "a `type` and a `pointer` are needed";
    return { faults: [stray ?? { path: "", message }] };
  }
  const checked = checkScenario({ pointer: null, ...given, version });
  const faults = [
    ...checkFields(given),
    ...checkType("type/specifier", given.type, ["type"], version),
    ...Object.entries(isObject(given.types) ? given.types : {}).flatMap(
      ([id, type]) => checkType("type", type, ["types", id], version),
    ),
    ...checked.problems.map(({ part, path, message }) => ({
      path: `/${part}${path}`,
      message,
    })),
  ];
  if (faults.length > 0) return { faults: faults.slice(0, MAX_FAULTS) };
  const scenario = {
    ...given,
    version,
    state: checked.scenario!.state,
  } as ValueScenario;
  const node = await treeOf(scenario, pages);
  return {
    faults: asWarnings(checkParts(scenario)),
    result: { node, scenario },
  };
}

function checkFields(given: Record<string, unknown>): Fault[] {
  const { name = "", types = {}, hashed = [] } = given;
  const faults = Object.keys(given)
    .filter((field) => !FIELDS.includes(field))
    .map((field) => [field, unknownField(field, FIELDS)]);
  if (typeof name !== "string") faults.push(["name", "a name is a string"]);
  if (!isObject(types))
    faults.push(["types", "types are an object, with a type under each id"]);
  if (!Array.isArray(hashed) || !hashed.every(isBytes))
    faults.push([
      "hashed",
      'a list of whole bytes in quoted hex, such as "0x00ff", is needed',
    ]);
  return faults.map(([field, message]) => ({
    path: toJsonPointer([field]),
    message,
  }));
}

function checkType(
  schema: string,
  type: unknown,
  at: string[],
  version: Version,
): Fault[] {
  return validate(`ethdebug/format/${schema}`, type, { version }).problems.map(
    ({ path, message }) => ({ path: toJsonPointer(at) + path, message }),
  );
}

function isBytes(value: unknown): boolean {
  return (
    typeof value === "string" &&
    /^0x[\da-f]*$/i.test(value) &&
    value.length % 2 === 0
  );
}

function treeOf(
  {
    version,
    name,
    type,
    pointer,
    types,
    templates,
    state,
    hashed = [],
  }: ValueScenario,
  pages?: Record<string, string>,
): Promise<ValueNode> {
  const preimages = new Map(
    hashed.map((hex) => {
      const bytes = new Uint8Array(Data.fromHex(hex));
      return [Data.fromBytes(keccak_256(bytes)).asUint(), bytes];
    }),
  );
  return decode(
    { identifier: name, type, pointer },
    {
      version,
      pages,
      templateName,
      state: snapshotState(state),
      observed: observedState(state),
      resources: { types, pointers: templates },
      preimages,
    },
  );
}
