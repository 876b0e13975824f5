// For watching only: an evaluator is complete without this file.
import type { Pointer } from "../format/index.ts";
import type { Data, Value } from "./data.ts";
import { inside, type Place } from "./place.ts";
import type { Bindings, EvaluatedRegion, Listener, Scope } from "./scope.ts";
import { bind } from "./scope.ts";

/** One thing that the evaluator did, where, and with which variables in scope. */
export type Step = { place: Place; variables: Bindings<Value> } & (
  | { kind: "enter" | "leave"; pointer: Pointer }
  | { kind: "value"; expression: Pointer.Expression; value: Value }
  | { kind: "hash"; parts: Data[]; hash: Data }
  | { kind: "read"; region: EvaluatedRegion; name: string; data: Data }
  | { kind: "define"; name: string; value: Value }
  | { kind: "item"; name: string; index: bigint; count: bigint }
  | { kind: "branch"; taken: "then" | "else" | undefined }
  | { kind: "region"; region: EvaluatedRegion; name: string | undefined }
  | { kind: "rename"; region: EvaluatedRegion; from: string; to: string }
);

/** A pointer entered and not yet left, with the index of its first region. */
type OpenPointer = { pointer: Pointer; first: number; count?: bigint };

/** Hears only of pointers and values, and works out what else happened. */
export class StepListener implements Listener {
  private readonly open: OpenPointer[] = [];
  /** The operands of the hashes that are being evaluated. */
  private readonly operands: Data[] = [];
  /** The name that each region was last reported under. */
  private readonly names: (string | undefined)[] = [];

  constructor(private readonly onStep: (step: Step) => void) {}

  enter(pointer: Pointer, { place, variables, evaluation }: Scope): void {
    const count = this.open.at(-1)?.count;
    if (count !== undefined) {
      const { name, value: index } = variables as Bindings<bigint> & object;
      const each = inside(place.parent!, "each");
      this.onStep({ kind: "item", place: each, variables, name, index, count });
    }
    this.open.push({ pointer, first: evaluation.regions.all.length });
    this.onStep({ kind: "enter", place, variables, pointer });
  }

  leave(pointer: Pointer, scope: Scope): void {
    const { place, variables, evaluation } = scope;
    const { first } = this.open.pop()!;
    if ("location" in pointer) {
      const region = evaluation.regions.all[first];
      const name = (this.names[first] = region.name);
      this.onStep({ kind: "region", place, variables, region, name });
    } else if ("template" in pointer && pointer.yields) {
      this.renames(pointer.yields, first, scope);
    }
    this.onStep({ kind: "leave", place, variables, pointer });
  }

  value(expression: Pointer.Expression, value: Value, scope: Scope): void {
    const { place, variables } = scope;
    if (typeof expression === "object")
      this.operation(expression, value as Data, scope);
    this.onStep({ kind: "value", place, variables, expression, value });
    if (place.parent?.key === "~keccak256") this.operands.push(value as Data);
    if (scope.evaluation.budget.nesting === 0) this.use(value, scope);
  }

  private operation(operation: Pointer.Operation, data: Data, scope: Scope) {
    const [[operator, operand]] = Object.entries(operation);
    const { place, variables, evaluation } = scope.at(operator);
    if (operator === "~keccak256") {
      const parts = this.operands.splice(this.operands.length - operand.length);
      this.onStep({ kind: "hash", place, variables, parts, hash: data });
    } else if (operator === "~read") {
      const read = { region: evaluation.regions.latest(operand)!, data };
      this.onStep({ kind: "read", place, variables, name: operand, ...read });
    }
  }

  /** Reports what the open pointer does with the value of a whole expression. */
  private use(value: Value, { place, variables }: Scope) {
    const open = this.open.at(-1)!;
    const number = () => (typeof value === "bigint" ? value : value.asUint());
    if ("list" in open.pointer) {
      open.count = number();
    } else if ("if" in open.pointer) {
      const taken = number() === 0n ? open.pointer.else && "else" : "then";
      this.onStep({ kind: "branch", place, variables, taken });
    } else if ("define" in open.pointer) {
      const name = String(place.key);
      variables = bind(variables, name, value);
      this.onStep({ kind: "define", place, variables, name, value });
    }
  }

  private renames(yields: Record<string, string>, first: number, scope: Scope) {
    for (const region of scope.evaluation.regions.all.slice(first)) {
      const from = this.names[region.index];
      if (from === undefined || !Object.hasOwn(yields, from)) continue;
      const to = (this.names[region.index] = yields[from]);
      const { place, variables } = scope.at("yields").at(from);
      this.onStep({ kind: "rename", place, variables, region, from, to });
    }
  }
}
