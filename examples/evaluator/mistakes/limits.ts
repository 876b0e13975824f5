import { againstRuling, subject, unguarded } from "./mistake.ts";

export const limits = subject(
  "limits",
  "Limits",
  [
    againstRuling(
      "limits",
      "no-depth-limit",
      "Lets templates nest without limit, and overflows its own call stack.",
      ["scope.depth >= 200", "false"],
    ),
    againstRuling(
      "limits",
      "no-length-limit",
      "Tries to allocate a region of any length.",
      ["spend(length, scope);", ""],
    ),
    againstRuling("limits", "no-size-limit", "Tries to resize to any size.", [
      "spend(size, scope);",
      "",
    ]),
    againstRuling(
      "limits",
      "count-in-64-bits",
      "Casts a list's count to 64 bits, so that a huge count can become a small one.",
      [
        "integer(list.count, scope)",
        "BigInt.asUintN(64, integer(list.count, scope))",
      ],
    ),
    againstRuling(
      "limits",
      "length-in-64-bits",
      "Casts a length to 64 bits, so that a huge length can become a small one.",
      [
        "spend(length, scope);",
        "length = BigInt.asUintN(64, length); spend(length, scope);",
      ],
    ),
    againstRuling(
      "limits",
      "list-truncated",
      "Stops a long list after 1,000 items, and does not say so.",
      ["spend(count, scope);", ""],
      ["index < count;", "index < count && index < 1000n;"],
    ),
  ].map(unguarded),
);
