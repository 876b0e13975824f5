import fc from "fast-check";
import { expect, it } from "vitest";
import { Data } from "./index.ts";

it("makes bytes as the interface promises", () => {
  expect(Data.zero().toHex()).toBe("0x");
  expect(Data.fromNumber(0).toHex()).toBe("0x");
  expect(Data.fromNumber(256).toHex()).toBe("0x0100");
  expect(Data.fromHex("0x00Ab").toHex()).toBe("0x00ab");
  expect(Data.fromHex("0x100").toHex()).toBe("0x0100");
  expect(
    Data.fromHex("0x01").concat(Data.fromHex("0x0002"), Data.zero()).toHex(),
  ).toBe("0x010002");
  expect(() => Data.fromHex("12")).toThrow('"12" is not 0x');
  expect(() => Data.fromUint(-1n)).toThrow("negative");
});

it("pads and truncates on the left", () => {
  const data = Data.fromHex("0xabcd");
  expect([0, 1, 3].map((n) => data.resizeTo(n).toHex())).toEqual([
    "0x",
    "0xcd",
    "0x00abcd",
  ]);
  expect([1, 3].map((n) => data.padUntilAtLeast(n).toHex())).toEqual([
    "0xabcd",
    "0x00abcd",
  ]);
});

it("copies the bytes that it is given", () => {
  const bytes = Buffer.from([1]);
  const data = Data.fromBytes(bytes);
  bytes[0] = 2;
  expect(data.toHex()).toBe("0x01");
});

it("converts between bytes and numbers of any size as Buffer and BigInt do", () => {
  const property = fc.property(
    fc.uint8Array({ maxLength: 70, size: "max" }),
    (bytes) => {
      const digits = Buffer.from(bytes).toString("hex");
      const number = BigInt(`0x0${digits}`);
      expect(Data.fromBytes(bytes).toHex()).toBe(`0x${digits}`);
      expect(Data.fromBytes(bytes).asUint()).toBe(number);
      expect(Data.fromUint(number).toHex()).toBe(
        `0x${digits.replace(/^(00)+/, "")}`,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
