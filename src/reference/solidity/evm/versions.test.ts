import { createHash } from "node:crypto";
import { Common, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { bytesToHex, concatBytes, hexToBytes } from "@ethereumjs/util";
import { Bls } from "ox";
import { Setups } from "ox/trusted-setups";
import { describe, expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { dataSize, MNEMONICS } from "../../format/check/opcodes.ts";
import { stackMoveOf } from "../info/stack-effects.ts";
import { runTestFile } from "../test-files/index.ts";
import { Chain, EVM_VERSIONS } from "./index.ts";

const address = (n) => `0x${n.toString(16).padStart(40, "0")}`;
const word = (n) => hexToBytes(`0x${n.toString(16).padStart(64, "0")}`);

test.each(EVM_VERSIONS)(
  "every precompile gives a receipt on %s",
  async (evmVersion) => {
    const chain = await Chain.create({ evmVersion });
    const numbers = [...Array.from({ length: 0x12 }, (_, n) => n + 1), 0x100];
    for (const number of numbers)
      for (const size of [0, 1, 64, 128, 160, 192, 213, 256, 288, 384, 512])
        for (const fill of [0, 0xff]) {
          const data = new Uint8Array(size).fill(fill);
          const { returndata } = await chain.send({
            to: address(number),
            data,
          });
          if (number === 4) expect(returndata).toEqual(data);
        }
  },
);

describe("the point evaluation precompile", () => {
  const { G1, fields } = Bls.noble;
  const { BASE } = G1.Point;
  // For p(x) = 5 + 3x the quotient is 3 at every point. The secret in G1 is the ceremony's.
  const secret = G1.Point.fromBytes(Setups.mainnet.g1_monomial.slice(48, 96));
  const line = BASE.multiply(5n).add(secret.multiply(3n)).toBytes();
  const three = BASE.multiply(3n).toBytes();
  const zero = hexToBytes(`0xc0${"00".repeat(47)}`);
  const { ORDER } = fields.Fr;

  test.each([
    ["a true value", line, 2n, 11n, three, true],
    ["a true value at 0", line, 0n, 5n, three, true],
    ["the zero polynomial", zero, 9n, 0n, zero, true],
    ["a false value", line, 2n, 12n, three, false],
    ["a false value with an empty proof", line, 2n, 11n, zero, false],
    [
      "a value that is true only modulo the order",
      line,
      2n,
      11n + ORDER,
      three,
      false,
    ],
    ["a point that is past the order", line, 2n + ORDER, 11n, three, false],
    [
      "a proof that is no point",
      line,
      2n,
      11n,
      new Uint8Array(48).fill(1),
      false,
    ],
  ])("judges %s", async (_, commitment, z, y, proof, holds) => {
    const hash = createHash("sha256").update(commitment).digest().fill(1, 0, 1);
    const data = concatBytes(hash, word(z), word(y), commitment, proof);
    const { failure, returndata } = await (
      await Chain.create()
    ).send({ to: address(10), data });
    expect([failure === undefined, bytesToHex(returndata)]).toEqual([
      holds,
      holds ? bytesToHex(concatBytes(word(4096), word(ORDER))) : "0x",
    ]);
  });
});

test("try/catch cannot go on after a failure on homestead, and the message says why", async () => {
  const text = `contract C {
  function no() public pure { revert(); }
  function f() public view returns (uint) { try this.no() { return 1; } catch { return 2; } }
  function burn() public pure { assembly { mstore(0xffffffff, 1) } }
}
// ----
// f() -> 2
// burn()`;
  const notesOn = async (evmVersion) => {
    const solc = (input) =>
      nodeSolc({ ...input, settings: { ...input.settings, evmVersion } });
    const { verdicts } = await runTestFile(solc, text, { evmVersion });
    return verdicts.map(({ note }) => note);
  };
  const plain = "failed: out of gas: a transaction may use 100,000,000";
  expect(await notesOn("homestead")).toEqual([
    expect.stringContaining(`${plain}. An inner call failed`),
    plain,
  ]);
  expect(await notesOn("tangerineWhistle")).toEqual([undefined, plain]);
});

describe("on Amsterdam, the EVM agrees with", async () => {
  const common = new Common({ chain: Mainnet, hardfork: "amsterdam" });
  const evm = await createEVM({ common });

  test("our names of opcodes", () => {
    for (const [byte, { fullName }] of evm.getActiveOpcodes())
      expect([byte, MNEMONICS.get(byte)]).toEqual([byte, fullName]);
  });

  test.each([0xe6, 0xe7, 0xe8])(
    "our moves for every immediate of %i",
    async (opcode) => {
      expect(dataSize(opcode)).toBe(1);
      const items = Array.from({ length: 240 }, (_, item) => item);
      const pushes = items.flatMap((item) => [0x60, item]);
      for (let immediate = 0; immediate < 256; immediate++) {
        const code = Uint8Array.of(...pushes, opcode, immediate);
        const { exceptionError, runState } = await evm.runCode({ code });
        const move = stackMoveOf(MNEMONICS.get(opcode), immediate);
        expect(move === undefined).toBe(exceptionError !== undefined);
        if (!move) continue;
        const stack = items.toReversed();
        if ("copies" in move) stack.unshift(stack[move.copies]);
        else {
          const [a, b] = move.swaps;
          [stack[a], stack[b]] = [stack[b], stack[a]];
        }
        expect(runState.stack.getStack().map(Number).reverse()).toEqual(stack);
      }
    },
  );
});
