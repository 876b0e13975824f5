import {
  alias,
  bytesN,
  exactly,
  high,
  int,
  onStack,
  required,
  ruling,
  section,
  uint,
} from "./write.ts";

export const references = section(
  "type",
  "Aliases and references",
  "#resolving",
  [
    required(
      "alias",
      "An alias is read as the type that it contains.",
      exactly(alias(int(16)), "0xff06", "-250"),
    ),
    required(
      "alias-of-alias",
      "An alias can contain another.",
      exactly(alias(alias(uint(8))), "0x07", "7"),
    ),
    required(
      "alias-padding",
      "An alias is padded as the type that it contains.",
      onStack(alias(bytesN(2)), high("0xc0de"), "0xc0de"),
    ),
    ruling("reference", "A reference's `id` is a key of `types`.", {
      types: { other: uint(8), level: int(8) },
      ...exactly({ id: "level" }, "0xfd", "-3"),
    }),
    ruling(
      "reference-number",
      "An `id` that is a number is looked up by its digits.",
      {
        types: { 0: int(8) },
        ...exactly({ id: 0 }, "0xfd", "-3"),
      },
    ),
    ruling("reference-chain", "References and aliases can alternate.", {
      types: {
        price: alias({ id: "cents" }),
        cents: alias({ id: "int16" }),
        int16: int(16),
      },
      ...exactly({ id: "price" }, "0xff06", "-250"),
    }),
  ],
);
