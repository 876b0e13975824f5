import type { EVM, EVMError, ExecResult } from "@ethereumjs/evm";

/** The interpreter's live state in one frame. */
export type RunState = NonNullable<ExecResult["runState"]>;

/**
 * Calls `listener` before every instruction, even one that goes on to fail.
 *
 * The EVM's `step` event will not do: it copies all of memory at each step and
 * leaves out the return data. So we stand in front of each opcode's gas
 * function, which is the first thing that the interpreter runs. That is private
 * to the EVM, so `package.json` pins its exact version.
 */
export function beforeEachStep(
  evm: EVM,
  listener: (state: RunState, opcode: string) => void,
): void {
  const opcodes = evm["_opcodeMap"];
  opcodes.forEach(({ opcodeInfo, opHandler, gasHandler }, byte) => {
    opcodes[byte] = {
      opHandler,
      opcodeInfo: { ...opcodeInfo, dynamicGas: true },
      gasHandler(state: RunState, gas: bigint) {
        listener(state, opcodeInfo.fullName);
        return opcodeInfo.dynamicGas ? gasHandler(state, gas, evm.common) : gas;
      },
    } as (typeof opcodes)[number];
  });
}

/** Lets `veto` fail a frame as it ends. Code that ends with a call has no step left to stop at. */
export function afterEachFrame(
  evm: EVM,
  veto: () => EVMError | undefined,
): void {
  const run = evm["runInterpreter"].bind(evm);
  evm["runInterpreter"] = async (...parameters) => {
    const result = await run(...parameters);
    return { ...result, exceptionError: result.exceptionError ?? veto() };
  };
}
