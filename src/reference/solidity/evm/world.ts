// The accounts and block values that solc's own semantic tests assume.
import type {
  EVMMockBlockchainInterface,
  EVMRunCallOpts,
} from "@ethereumjs/evm";
import {
  bigIntToBytes,
  createAddressFromString,
  hexToBytes,
} from "@ethereumjs/util";

/** By solc's names, oldest first. */
export const EVM_VERSIONS = [
  "homestead",
  "tangerineWhistle",
  "spuriousDragon",
  "byzantium",
  "constantinople",
  "petersburg",
  "istanbul",
  "berlin",
  "london",
  "paris",
  "shanghai",
  "cancun",
  "prague",
  "osaka",
] as const;

export type EvmVersion = (typeof EVM_VERSIONS)[number];

/** What our release of solc compiles for, unless told otherwise. */
export const DEFAULT_EVM_VERSION: EvmVersion = "osaka";

/** Ten accounts that hold ether. The first is the default sender. */
export const ACCOUNTS: readonly string[] = Array.from(
  { length: 10 },
  (_, index) => `0x${"12".repeat(15)}000000${index}012`,
);

export const INITIAL_BALANCE = 1n << 100n;

export const COINBASE = `0x${"78".repeat(20)}`;

/** Each transaction has a block of its own, 15 seconds after the last. */
export function environment(number: bigint): EVMRunCallOpts {
  return {
    origin: createAddressFromString(`0x${"92".repeat(20)}`),
    gasPrice: 3_000_000_000n,
    blobVersionedHashes: [
      `0x01${"00".repeat(30)}01`,
      `0x01${"00".repeat(30)}02`,
    ],
    block: {
      header: {
        number,
        timestamp: 15n * number,
        coinbase: createAddressFromString(COINBASE),
        difficulty: 200_000_000n,
        prevRandao: hexToBytes(
          "0xa86c2e601b6c44eb4848f7d23d9df3113fbcac42041c49cbed5000cb4f118777",
        ),
        gasLimit: 20_000_000n,
        baseFeePerGas: 7n,
        slotNumber: 0n,
        getBlobGasPrice: () => 1n,
      },
    },
  };
}

export const blockchain: EVMMockBlockchainInterface = {
  getBlock: async (number) => ({
    hash: () => bigIntToBytes(BigInt(`0x${"37".repeat(32)}`) + BigInt(number)),
  }),
  putBlock: async () => {},
  shallowCopy: () => blockchain,
};
