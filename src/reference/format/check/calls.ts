// The rules on `invoke` and `return` that take more than one instruction to see.
import { code } from "../wording.ts";
import { contextsIn } from "./contexts.ts";
import type { Part } from "./part.ts";

/** An `invoke`, `return` or `revert`. */
interface Mark {
  part: Part;
  /** The same for two annotations that say the same of the call stack. */
  signature: string;
  /** Whether it holds for sure: it is not inside a `pick`. */
  certain: boolean;
}

/** An `invoke` that has an `activation`. */
interface Labelled {
  invoke: Part;
  instruction: Part;
  mnemonic: string | undefined;
}

/** The instruction after one of these is reached only by a jump. */
const LAST_OF_BLOCK = /^(JUMP|STOP|RETURN|REVERT|INVALID|SELFDESTRUCT)$/;

/** Is shown the instructions of one program, in order. */
export class CallRules {
  /** The invokes that have run, and not ended, when the next instruction is fallen into. */
  private readonly open = new Set<string>();
  /** The returns of the instruction before. */
  private returned: string[] = [];
  private readonly labelled = new Map<string, Labelled[]>();

  /** `follows` says whether the instruction starts where the one before it ends. */
  visit(instruction: Part, hasMarks: boolean, follows: boolean): void {
    if (!hasMarks && this.open.size === 0 && this.returned.length === 0) return;
    const mnemonic = instruction
      .get("operation")
      ?.get("mnemonic")
      ?.text?.toUpperCase();
    if (mnemonic === "JUMPDEST" && !follows) this.forget();

    const marks = hasMarks ? marksOf(instruction.get("context")!) : [];
    const [invokes, returns, reverts] = ["invoke", "return", "revert"].map(
      (key) => marks.filter(({ part }) => part.key === key),
    );
    for (const mark of invokes) this.checkInvoke(mark, instruction, mnemonic);
    if (invokes.length === 0) returns.forEach((end) => this.checkReturn(end));

    for (const { part, signature, certain } of invokes)
      if (certain && part.has("jump")) this.open.add(signature);
    if (returns.length + reverts.length > 0) this.open.clear();
    this.returned = returns.flatMap((end) =>
      end.certain ? end.signature : [],
    );
    if (LAST_OF_BLOCK.test(mnemonic ?? "")) this.forget();
  }

  /** To be called after the last instruction. */
  checkActivations(): void {
    for (const [label, uses] of this.labelled) {
      const landing = uses.find(({ mnemonic }) => mnemonic === "JUMPDEST");
      const [first, ...others] = uses.filter(
        ({ invoke, mnemonic }) =>
          !(mnemonic === "JUMP" && landing && agree(invoke, landing.invoke)),
      );
      for (const { invoke, instruction } of others) {
        const restates = instruction === first.instruction;
        if (restates && agree(invoke, first.invoke)) continue;
        const offset = Number(first.instruction.get("offset")?.value);
        const message = `the activation ${code(label)} is already that of the \`invoke\` at offset ${offset}`;
        invoke.get("activation")!.report("repeated-activation", message);
      }
    }
  }

  /** An invoke on a JUMP is a new call: the function may be calling itself. */
  private checkInvoke(mark: Mark, instruction: Part, mnemonic?: string): void {
    const { part: invoke, signature, certain } = mark;
    const label = invoke.get("activation")?.text;
    if (certain && mnemonic !== "JUMP" && this.open.has(signature)) {
      const message = `this repeats an \`invoke\`${of(invoke)} that has not ended, so a debugger would enter the function again`;
      invoke.report("repeated-invoke", message);
    } else if (label !== undefined) {
      if (!this.labelled.has(label)) this.labelled.set(label, []);
      this.labelled.get(label)!.push({ invoke, instruction, mnemonic });
    }
  }

  private checkReturn({ part, signature, certain }: Mark): void {
    if (!certain || !this.returned.includes(signature)) return;
    const message = `the instruction before has this \`return\`${of(part)} too, so a debugger would leave twice`;
    part.report("repeated-return", message);
  }

  private forget(): void {
    this.open.clear();
    this.returned = [];
  }
}

function marksOf(context: Part): Mark[] {
  const sure = [...contextsIn(context, ["gather"])];
  const certain = new Set(sure.map(({ value }) => value));
  // One function inlined into itself has a level, and so a signature, for each copy.
  const level = sure
    .flatMap((each) => [...each.items("transform")])
    .filter(({ value }) => value === "inline").length;
  return [...contextsIn(context)].flatMap((each) =>
    ["invoke", "return", "revert"].flatMap((key) => {
      const part = each.object(key);
      if (!part) return [];
      const told = [...IDENTITY, "activation"].map((name) =>
        textOf(part, name),
      );
      // A message call inside a function is no repeat, even if neither has a name.
      const kind = [part.has("jump"), part.has("success")];
      const about = [kind, level, textOf(each, "frame")];
      const signature = JSON.stringify([told, about]);
      return { part, signature, certain: certain.has(each.value) };
    }),
  );
}

const IDENTITY = ["identifier", "declaration", "type"];

/** Whether nothing that both say of their function sets them apart. */
const agree = (a: Part, b: Part): boolean =>
  IDENTITY.every(
    (name) =>
      !a.has(name) || !b.has(name) || textOf(a, name) === textOf(b, name),
  );

const textOf = (part: Part, name: string): string | undefined =>
  JSON.stringify(part.get(name)?.value);

function of(mark: Part): string {
  const name = mark.get("identifier")?.text;
  return name === undefined ? "" : ` of ${code(name)}`;
}
