// What really runs, found without any source range of an instruction: a copy
// of the source logs each line as it runs, and each call as it begins and ends.
import type { Trace } from "../../src/reference/programs/index.ts";

const [ENTER, LEAVE] = [1_000_000, 1_000_001];
const LOGGER = `function ran_(uint line) returns (bool) { assembly { log1(0, 7, line) } return true; }`;
const CALLED = `modifier called_() { ran_(${ENTER}); _; ran_(${LEAVE}); }`;

interface Node {
  nodeType: string;
  src: string;
  [field: string]: any; // eslint-disable-line @typescript-eslint/no-explicit-any
}

/** The copy of an ASCII source, and the lines that it can log. */
export function loggingCopy(source: string, ast: object) {
  const insertions: [number, string][] = [];
  const lines = new Set<number>();
  const startOf = (node: Node) => Number(node.src.split(":")[0]);
  const endOf = (node: Node) => startOf(node) + Number(node.src.split(":")[1]);
  const log = (node: Node) => {
    const line = source.slice(0, startOf(node)).split("\n").length;
    lines.add(line);
    return `ran_(${line})`;
  };
  const wrap = (node: Node, before: string, after: string, end = endOf(node)) =>
    insertions.push([startOf(node), before], [end, after]);
  const statement = (node?: Node) => {
    if (!node || node.nodeType.endsWith("Block")) return;
    const end = endOf(node) + Number(source[endOf(node)] === ";");
    if (node.nodeType === "DoWhileStatement") return;
    if (node.nodeType === "VariableDeclarationStatement")
      insertions.push([startOf(node), `${log(node)}; `]);
    else wrap(node, `{ ${log(node)}; `, " }", end);
  };
  const visit = (node: Node, contract?: Node): void => {
    const { nodeType, condition, loopExpression, body } = node;
    [...(node.statements ?? []), node.trueBody, node.falseBody, body].forEach(
      statement,
    );
    if (/^(For|While|DoWhile)Statement/.test(nodeType) && condition)
      wrap(condition, `${log(condition)} && (`, ")");
    if (loopExpression) wrap(loopExpression, `(${log(loopExpression)}, `, ")");
    if (nodeType === "ContractDefinition" && !node.baseContracts.length)
      insertions.push([endOf(node) - 1, CALLED]);
    if (nodeType === "FunctionDefinition" && contract)
      insertions.push([endOf(node.parameters), " called_ "]);
    // A free function takes no modifier, so its body moves into a second one.
    if (nodeType === "FunctionDefinition" && !contract) {
      const head = source.slice(startOf(node), startOf(body));
      const names = node.parameters.parameters.map((p: Node) => p.name);
      insertions.push([
        startOf(body),
        `{ ran_(${ENTER}); uint r_ = ${node.name}_(${names}); ran_(${LEAVE}); return r_; } ${head.replace("(", "_(")}`,
      ]);
    }
    for (const child of Object.values(node).flat())
      if (child?.nodeType)
        visit(child, nodeType === "ContractDefinition" ? node : contract);
  };
  visit(ast as Node);
  let [copy, done] = ["", 0];
  for (const [at, text] of insertions.sort((a, b) => a[0] - b[0])) {
    copy += source.slice(done, at) + text;
    done = at;
  }
  return { copy: copy + source.slice(done) + LOGGER, lines };
}

/** A call's arrival at a line. `calls` numbers the calls in progress, the outermost first. */
export interface Arrival {
  line: number;
  calls: number[];
}

/** Reads the logs from the trace, as a revert takes them out of the receipt. */
export async function arrivalsIn(trace: Trace): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  let open: { id: number; until: number; line?: number }[] = [];
  for (let step = 0; step < trace.length; step++) {
    const { opcode, frame } = trace.step(step);
    if (opcode !== "LOG1") continue;
    const { stack } = trace.stateAt(step);
    const peek = async (depth: bigint) =>
      Number((await stack.peek({ depth })).asUint());
    if ((await peek(1n)) !== 7) continue;
    const line = await peek(2n);
    open = open.filter(({ until }) => step <= until);
    if (line === ENTER) open.push({ id: step, until: frame.last });
    else if (line === LEAVE) open.pop();
    else if (open.at(-1)!.line !== line) {
      open.at(-1)!.line = line;
      arrivals.push({ line, calls: open.map(({ id }) => id) });
    }
  }
  return arrivals;
}
