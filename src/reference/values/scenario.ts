import { keccak_256 } from "@noble/hashes/sha3.js";
import { validate, type Type } from "../format/index.ts";
import { toJsonPointer } from "../format/json-pointer.ts";
import { Data, snapshotState } from "../pointers/index.ts";
import { checkScenario } from "../pointers/report/check-scenario.ts";
import type { Scenario } from "../pointers/report/scenario.ts";
import { decode } from "./decode.ts";
import type { DecodeOptions } from "./decoding.ts";
import type { ValueNode } from "./node.ts";

/** A variable and all that it takes to decode it, as plain JSON. */
export interface ValueScenario extends Omit<Scenario, "limits"> {
  name?: string;
  type: Type.Specifier;
  types?: Record<string, Type>;
  /** What the run hashed, in hex. */
  hashed?: string[];
}

/** What is wrong with a scenario, and where, as a JSON Pointer. */
export interface Fault {
  path: string;
  message: string;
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

/** Gives the scenario if it is fit to decode, and otherwise what is wrong with it. */
export function checkValueScenario(given: unknown): {
  scenario?: ValueScenario;
  faults: Fault[];
} {
  if (!isObject(given) || !("type" in given && "pointer" in given))
    return {
      faults: [{ path: "", message: "a `type` and a `pointer` are needed" }],
    };
  const { scenario, problems } = checkScenario({ pointer: null, ...given });
  const faults = [
    ...checkFields(given),
    ...checkType("type/specifier", given.type, ["type"]),
    ...Object.entries(isObject(given.types) ? given.types : {}).flatMap(
      ([id, type]) => checkType("type", type, ["types", id]),
    ),
    ...problems.map(({ part, path, message }) => ({
      path: `/${part}${path}`,
      message,
    })),
  ];
  if (faults.length > 0) return { faults };
  return {
    faults,
    scenario: { ...given, state: scenario!.state } as ValueScenario,
  };
}

function checkFields(given: Record<string, unknown>): Fault[] {
  const { name = "", types = {}, hashed = [] } = given;
  const faults = Object.keys(given)
    .filter((field) => !FIELDS.includes(field))
    .map((field) => [
      field,
      `unknown field: the fields are ${FIELDS.join(", ")}`,
    ]);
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

function checkType(schema: string, type: unknown, at: string[]): Fault[] {
  return validate(`ethdebug/format/${schema}`, type).problems.map(
    ({ path, message }) => ({ path: toJsonPointer(at) + path, message }),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isBytes(value: unknown): boolean {
  return (
    typeof value === "string" &&
    /^0x[\da-f]*$/i.test(value) &&
    value.length % 2 === 0
  );
}

export async function decodeScenario(
  { name, type, pointer, types, templates, state, hashed = [] }: ValueScenario,
  options: Pick<DecodeOptions, "templateName" | "pages" | "whole">,
): Promise<ValueNode> {
  const preimages = new Map(
    hashed.map((hex) => {
      const bytes = new Uint8Array(Data.fromHex(hex));
      return [Data.fromBytes(keccak_256(bytes)).asUint(), bytes];
    }),
  );
  const height = state.observedStackHeight;
  return decode(
    { identifier: name, type, pointer },
    {
      ...options,
      state: snapshotState(state),
      observed: height === undefined ? undefined : stackOfHeight(height),
      resources: { types, pointers: templates },
      preimages,
    },
  );
}

/** Of the state in which a pointer was observed, only the stack's height matters. */
function stackOfHeight(height: number): DecodeOptions["state"] {
  const empty = snapshotState();
  return {
    ...empty,
    stack: { ...empty.stack, length: Promise.resolve(BigInt(height)) },
  };
}
