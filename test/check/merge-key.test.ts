import { expect, test } from "vitest";
import { check, parseText, upgrade } from "../../src/reference/format/index.ts";

const problemsOf = (content) =>
  check([{ name: "merged.yaml", content }]).files[0].problems;

// A long text has a reader of its own.
test.each(["", "%YAML 1.1\n---\n", "# filler\n".repeat(10_000)])(
  "own keys win, and then earlier maps (start %#)",
  (start) => {
    const { value } = parseText(`${start}
- &a { p: 1, q: 1 }
- &b { <<: *a, q: 2, r: 2 }
- p: 3
  <<: [{ r: 3, __proto__: 3 }, *b]
- "<<": *a
`);
    expect(JSON.stringify(value.slice(1))).toBe(
      '[{"p":1,"q":2,"r":2},{"p":3,"r":3,"__proto__":3,"q":2},{"<<":{"p":1,"q":1}}]',
    );
  },
);

test.each([
  ["  - <<: *top\n    slot: -1", [{ path: "/group/1/slot", line: 4 }]],
  [
    "  - location: memory\n    offset: 0\n    length: 1\n    <<: *top",
    [{ path: "/group/1/slot", line: 6 }],
  ],
  ["  - <<:\n      location: stack\n      slot: -1", [{ line: 5 }]],
  ["  - <<: top", [{ rule: "syntax-error", line: 3, column: 9 }]],
  ["  - &own { <<: *own }", [{ rule: "cyclic-value" }]],
  ["  - <<: *top\n    slot: 1", []],
])("%j has its problems on the right line", (rest, problems) => {
  const text = `group:\n  - &top { location: stack, slot: 0 }\n${rest}`;
  expect(problemsOf(text)).toMatchObject(problems);
});

test("a file may start with a merge key", () => {
  expect(problemsOf("<<: { location: stack }\nslot: 0")).toEqual([]);
});

test("merges count against the limit on aliases", () => {
  const levels = Array.from(
    { length: 40 },
    (_, n) => `- &m${n + 1} { <<: [*m${n}, *m${n}] }`,
  );
  const text = ["- &m0 { a: 1 }", ...levels].join("\n");
  expect(problemsOf(text)).toMatchObject([{ rule: "too-large" }]);
});

test("upgrade respells each term once, where it is written", () => {
  const text = `group:
  - &word { location: memory, offset: 0, length: $wordsize }
  - <<: *word
    offset: { $sum: [1, 2] }
  - <<: [{ offset: $wordsize }, *word]
`;
  expect(upgrade(text)).toMatchObject({
    text: text.replaceAll("$", "~"),
    changes: ["3 terms respelled"],
    report: { problems: [] },
  });
});

test.each(["in: { location: stack, slot: a }", "define: { b: 7 }"])(
  "upgrade does not wrap a scope that is merged with %j",
  (own) => {
    const text = `define: { a: 1 }
in:
  group:
    - &scope
      define: { b: a, a: 2 }
      in: { location: stack, slot: b }
    - <<: *scope
      ${own}
`;
    const upgraded = upgrade(text, { to: "0.1.0-draft.3" });
    expect(upgraded.text).toBe(text);
    expect(upgraded.doubts[0].message).toContain("merge key");
  },
);
