import type {
  Contract,
  Expression,
  Fn,
  PebbleType,
  Scalar,
  Sign,
  Span,
  Statement,
} from "../language/syntax.ts";
import type { View } from "./debug.ts";

/** What is true as a statement begins. */
export interface Pause extends View {
  span: Span;
}

interface Cell {
  type: PebbleType;
  /** One for a scalar, and any number for an array. */
  values: bigint[];
}

type Cells = Map<string, Cell>;

/** Thrown to leave a function, or all of them. */
class Exit {
  constructor(
    readonly kind: "return" | "revert",
    readonly value: bigint,
  ) {}
}

const OPERATIONS: Record<Sign, (a: bigint, b: bigint) => bigint | boolean> = {
  "==": (a, b) => a === b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b && a / b,
  "%": (a, b) => b && a % b,
};

/**
 * Runs Pebble straight from its syntax, with no stack, slots or bytecode to
 * get wrong.
 */
export class Interpreter {
  readonly pauses: Pause[] = [];
  private readonly storage: Cells = new Map();
  private readonly calls: Fn[] = [];

  constructor(private readonly contract: Contract) {
    for (const { name, type, initial = 0n } of contract.storage) {
      const values = type.kind === "array" ? [] : [fit(type, initial)];
      this.storage.set(name, { type, values });
    }
  }

  main(words: bigint[]): { kind: Exit["kind"]; value: bigint } {
    try {
      return { kind: "return", value: this.call("main", words) };
    } catch (exit) {
      if (exit instanceof Exit) return { ...exit };
      throw exit;
    }
  }

  private call(name: string, values: bigint[]): bigint {
    const fn = this.contract.functions.find((each) => each.name === name)!;
    const cells = new Map(this.storage);
    fn.parameters.forEach(({ name, type }, index) =>
      cells.set(name, { type, values: [fit(type, values[index])] }),
    );
    this.calls.unshift(fn);
    try {
      this.block(fn.body, cells);
      return 0n;
    } catch (exit) {
      if (!(exit instanceof Exit) || exit.kind === "revert") throw exit;
      return fn.returns ? fit(fn.returns, exit.value) : 0n;
    } finally {
      this.calls.shift();
    }
  }

  private block(body: Statement[], outer: Cells): void {
    const cells = new Map(outer);
    for (const node of body) this.statement(node, cells);
  }

  private statement(node: Statement, cells: Cells): void {
    const value = (of: Expression) => this.evaluate(of, cells);
    this.pause(node.span, cells);
    switch (node.kind) {
      case "let": {
        const { name, type } = node.local;
        cells.set(name, { type, values: [fit(type, value(node.value))] });
        return;
      }
      case "assign":
      case "push": {
        const { type, values } = cells.get(node.name)!;
        const fitted = fit(
          type.kind === "array" ? type.item : type,
          value(node.value),
        );
        values[node.kind === "push" ? values.length : 0] = fitted;
        return;
      }
      case "if":
        if (value(node.condition)) this.block(node.body, cells);
        return;
      case "while":
        for (; value(node.condition); this.pause(node.span, cells))
          this.block(node.body, cells);
        return;
      case "do":
        value(node.call);
        return;
      default:
        throw new Exit(node.kind, node.value ? value(node.value) : 0n);
    }
  }

  private evaluate(node: Expression, cells: Cells): bigint {
    const value = (of: Expression) => this.evaluate(of, cells);
    switch (node.kind) {
      case "number":
        return node.value;
      case "name":
        return cells.get(node.name)!.values[0];
      case "length":
        return BigInt(cells.get(node.name)!.values.length);
      case "item": {
        const item = cells.get(node.name)!.values[Number(value(node.index))];
        if (item === undefined) throw new Exit("revert", 0n);
        return item;
      }
      case "binary": {
        const result = OPERATIONS[node.sign](
          value(node.left),
          value(node.right),
        );
        return BigInt.asUintN(256, BigInt(result));
      }
      case "call":
        return this.call(node.name, node.values.map(value));
    }
  }

  private pause(span: Span, cells: Cells): void {
    const shown = [...cells].map(([name, { type, values }]) => [
      name,
      type.kind === "array"
        ? values.map((item) => show(type.item, item))
        : show(type, values[0]),
    ]);
    const calls = this.calls.map(({ name }) => name);
    this.pauses.push({ span, calls, variables: Object.fromEntries(shown) });
  }
}

const fit = ({ kind, bytes }: Scalar, value: bigint): bigint =>
  kind === "bool" ? BigInt(value > 0n) : BigInt.asUintN(8 * bytes, value);

const show = ({ kind }: Scalar, value: bigint): string | boolean =>
  kind === "bool" ? value > 0n : String(value);
