import { Common, Mainnet } from "@ethereumjs/common";
import { createEVM, type EVM } from "@ethereumjs/evm";
import { bytesToBigInt, hexToBytes, type Address } from "@ethereumjs/util";
import {
  Data,
  wordsOf,
  type Machine,
} from "../../src/reference/pointers/index.ts";

/** A contract on an EVM of its own. */
export interface Deployment {
  evm: EVM;
  address: Address;
}

/** Runs creation bytecode, in solc's spelling: hex without `0x`. */
export async function deploy(bytecode: string): Promise<Deployment> {
  // solc compiles for Osaka unless told otherwise, and the EVM's default is older.
  const common = new Common({ chain: Mainnet, hardfork: "osaka" });
  const evm = await createEVM({ common });
  const { createdAddress, execResult } = await evm.runCall({
    data: hexToBytes(`0x${bytecode}`),
  });
  // The EVM reports a failure in its result, and does not throw.
  if (execResult.exceptionError)
    throw new Error(`Deployment failed: ${execResult.exceptionError.error}`);
  return { evm, address: createdAddress! };
}

/** The contract's storage, as it is at the time of each read. */
export function storageOf({ evm, address }: Deployment): Machine.State.Words {
  // A word may come back without its leading zeros, so it is read as a number.
  return wordsOf(async (slot) =>
    bytesToBigInt(await evm.stateManager.getStorage(address, keyOf(slot))),
  );
}

/** The same for its transient storage. */
export function transientOf({ evm, address }: Deployment): Machine.State.Words {
  return wordsOf((slot) =>
    bytesToBigInt(evm.transientStorage.get(address, keyOf(slot))),
  );
}

/** The EVM wants all 32 bytes of a slot's number, in a plain array. */
function keyOf(slot: bigint): Uint8Array {
  return new Uint8Array(Data.fromUint(slot).resizeTo(32));
}
