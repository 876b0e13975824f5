import type { EVM, InterpreterStep } from "@ethereumjs/evm";
import {
  bytesOf,
  stackOf,
  type Machine,
} from "../../src/reference/pointers/index.ts";
import { storageOf, transientOf, type Deployment } from "./deploy.ts";

/** A step says nothing of calldata or returndata, so we follow one frame only. */
const OPENS_A_FRAME = /^(CALL|CALLCODE|DELEGATECALL|STATICCALL|CREATE2?)$/;

/** A machine that calls a contract, and gives the state before each instruction. */
export function machineFor(deployment: Deployment, data: Uint8Array): Machine {
  const { evm, address } = deployment;
  return {
    async *trace() {
      const frame = {
        calldata: bytesOf(data),
        returndata: bytesOf(new Uint8Array()),
        code: bytesOf(await evm.stateManager.getCode(address)),
        storage: storageOf(deployment),
        transient: transientOf(deployment),
      };
      let index = 0n;
      for await (const step of stepsOf(evm, () => call(deployment, data))) {
        if (OPENS_A_FRAME.test(step.opcode.name))
          throw new Error(`This machine cannot follow ${step.opcode.name}`);
        yield { ...frame, ...stateAt(step, index++) };
      }
    },
  };
}

async function call({ evm, address }: Deployment, data: Uint8Array) {
  const { execResult } = await evm.runCall({ to: address, data });
  if (execResult.exceptionError)
    throw new Error(`The call failed: ${execResult.exceptionError.error}`);
}

function stateAt(step: InterpreterStep, index: bigint) {
  return {
    traceIndex: Promise.resolve(index),
    programCounter: Promise.resolve(BigInt(step.pc)),
    opcode: Promise.resolve(step.opcode.name),
    // The EVM lists its stack bottom first, and a pointer counts from the top.
    stack: stackOf(step.stack.toReversed()),
    memory: bytesOf(step.memory),
  };
}

/** Turns the EVM's events into a loop. The EVM waits while the loop's body runs. */
async function* stepsOf(
  evm: EVM,
  run: () => Promise<void>,
): AsyncGenerator<InterpreterStep> {
  let arrive: (step: InterpreterStep) => void;
  let resume: (() => void) | undefined;
  const nextStep = () =>
    new Promise<InterpreterStep>((resolve) => (arrive = resolve));
  // The EVM waits only for a listener that declares both parameters.
  const listener = (step: InterpreterStep, done?: () => void) => {
    resume = done;
    arrive(step);
  };

  evm.events.on("step", listener);
  let coming = nextStep();
  const finished = run();
  try {
    for (
      let step;
      (step = await Promise.race([coming, finished]));
      resume?.()
    ) {
      yield step;
      coming = nextStep();
    }
  } finally {
    // If the loop was left early, the call runs to its end unwatched.
    evm.events.off("step", listener);
    resume?.();
    await finished;
  }
}
