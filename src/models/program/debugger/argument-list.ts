import type {
  Operand,
  Replay,
  StackEntry,
} from "../../../reference/programs/index.ts";
import { decode, type ValueNode } from "../../../reference/values/index.ts";
import { shownValue } from "../../value/labels.ts";

/** The call stack has one line for a call. The Variables pane has the rest. */
const LONGEST = 24;

/** A call's arguments as values, if its `invoke` gives their types. */
export async function argumentList(
  { activation: { invoke } }: StackEntry,
  { pointer, observedAt }: Operand,
  { trace, info }: Replay,
): Promise<string | undefined> {
  const given = invoke?.type;
  const signature = given && "id" in given ? info.types[given.id] : given;
  if (signature?.kind !== "function") return undefined;
  const { type } = signature.contains.parameters;
  const state = trace.stateAt(observedAt);
  const { children } = await decode(
    { type, pointer },
    { state, resources: info },
  );
  return children?.map((node) => nameOf(node) + briefly(node)).join(", ");
}

/** A parameter without a name is labelled with its position. */
function nameOf({ label }: ValueNode): string {
  return /^\d+$/.test(label) ? "" : `${label}: `;
}

function briefly(node: ValueNode): string {
  // The keys of a mapping are not looked for here, so their count would be wrong.
  const text =
    node.problem || node.type?.kind === "mapping" ? "" : shownValue(node);
  return text === "" || text.length > LONGEST
    ? `${text.slice(0, LONGEST / 2)}…`
    : text;
}
