// What the resolver runs: at build time for the page, and in a worker for each edit.
import { checkVariable } from "../../reference/format/check/variable.ts";
import {
  stampedVersion,
  validate,
  type Program,
  type Resources,
} from "../../reference/format/index.ts";
import { toJsonPointer } from "../../reference/format/json-pointer.ts";
import { isObject } from "../../reference/format/objects.ts";
import { snapshotState } from "../../reference/pointers/index.ts";
import { templateName } from "../../reference/solidity/names.ts";
import { decode, type ValueNode } from "../../reference/values/index.ts";
import { MAX_FAULTS, type Fault } from "../editor/read-text.ts";
import { unknownField } from "../editor/unknown-field.ts";
import { asWarnings } from "../editor/warnings.ts";
import { readState } from "../pointer/read-state.ts";
import { hopsOf, type Hop } from "./hops.ts";

export interface Resolution {
  hops: Hop[];
  /** How many more there were than are worth showing. */
  omitted: number;
  node: ValueNode;
}

/** What the build gives the resolver widget. */
export interface ResolverData {
  /** A variable, a state and resources, in YAML. */
  text: string;
  /** The page's own result, shown until there is another. */
  resolution: Resolution;
  /** Set if the reader woke the widget by turning a page. */
  pages?: Record<string, string>;
}

const FIELDS = ["variable", "state", "resources"];
const MOST_HOPS = 50;

/** Resolves `{variable, state, resources}`, or gives the faults that stand in the way. */
export async function resolve(
  given: unknown,
  pages: Record<string, string> = {},
): Promise<{ result?: Resolution; faults: Fault[] }> {
  const fields: Record<string, unknown> = isObject(given) ? given : {};
  const faults = faultsOf(fields);
  if (faults.length > 0) return { faults: faults.slice(0, MAX_FAULTS) };
  const variable = fields.variable as Program.Variable;
  const resources = fields.resources as Resources;
  const state = snapshotState(readState(fields.state).state);
  const hops = await hopsOf(variable, resources, state);
  const node = await decode(variable, {
    state,
    resources,
    templateName,
    pages,
  });
  const omitted = Math.max(hops.length - MOST_HOPS, 0);
  // A type that is missing shows as a failed hop already.
  const warnings = checkVariable({ variable, resources }).filter(
    ({ rule }) => rule !== "unknown-type",
  );
  return {
    faults: asWarnings(warnings),
    result: { hops: hops.slice(0, MOST_HOPS), omitted, node },
  };
}

function faultsOf(fields: Record<string, unknown>): Fault[] {
  const strays = Object.keys(fields)
    .filter((field) => !FIELDS.includes(field))
    .map((field) => ({
      path: toJsonPointer([field]),
      message: unknownField(field, FIELDS),
    }));
  if (!FIELDS.every((field) => field in fields)) {
    // A misspelt field is the likelier cause.
    const message = "the fields are `variable`, `state` and `resources`";
    return [strays[0] ?? { path: "", message }];
  }
  const under = (field: string, faults: Omit<Fault, "severity">[]): Fault[] =>
    faults.map(({ path, message }) => ({ path: `/${field}${path}`, message }));
  // A variable has no schema of its own.
  const inContext = validate(
    "ethdebug/format/program/context/variables",
    {
      variables: [fields.variable],
    },
    { version: stampedVersion(fields.resources) },
  ).problems.map((each) => ({
    ...each,
    path: each.path.replace("/variables/0", ""),
  }));
  return [
    ...strays,
    ...under("variable", inContext),
    ...under("state", readState(fields.state).problems),
    ...under(
      "resources",
      validate("ethdebug/format/info/resources", fields.resources).problems,
    ),
  ];
}
