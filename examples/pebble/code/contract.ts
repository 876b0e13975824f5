import { PebbleError, type Contract } from "../language/syntax.ts";
import { Assembler, newLabel } from "./assembler.ts";
import { jumpTo } from "./expressions.ts";
import type { Stored } from "./layout.ts";
import { writeFunction } from "./statements.ts";
import { checkDistinct, store } from "./variables.ts";

/** The most code that the EVM lets a contract have. */
const MAX_CODE = 24_576;

/** Calls `main` with the words of the calldata, and returns its result. */
export function runtimeCode(contract: Contract, storage: Stored[]): Assembler {
  checkDistinct(contract.storage);
  checkDistinct(
    contract.functions.map(({ name, header }) => ({ name, span: header })),
  );
  const code = new Assembler();
  const functions = contract.functions.map((fn) => ({ fn, entry: newLabel() }));
  const main = functions.find(({ fn }) => fn.name === "main");
  if (!main) throw new PebbleError("there is no function main", contract.span);

  jumpTo(code, main, (index) => code.write(32 * index, "CALLDATALOAD"));
  if (main.fn.returns) code.write(0, "MSTORE", 32, 0, "RETURN");
  else code.write(0, 0, "RETURN");
  for (const { fn, entry } of functions)
    writeFunction({ code, storage, functions, fn }, entry);
  return withinLimit(code, contract);
}

/** Stores the initial values, and returns the runtime code that follows it. */
export function creationCode(
  contract: Contract,
  storage: Stored[],
  runtimeSize: number,
): Assembler {
  const code = new Assembler();
  for (const { name, span, initial } of contract.storage) {
    if (initial === undefined) continue;
    code.from(span, () => {
      code.write(initial);
      store({ code, storage }, { name, span });
    });
  }
  const end = newLabel();
  code.write(runtimeSize, "DUP1", end, 0, "CODECOPY", 0, "RETURN");
  end.value = BigInt(code.size);
  return withinLimit(code, contract);
}

function withinLimit(code: Assembler, { span }: Contract): Assembler {
  if (code.size <= MAX_CODE) return code;
  throw new PebbleError(`the code is over ${MAX_CODE} bytes`, span);
}
