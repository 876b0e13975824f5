import assert from "node:assert/strict";
import { factsOf } from "ethdebug-handbook/programs";

const at = (offset: number) => ({
  source: { id: 0 },
  range: { offset, length: 5 },
});
const type = { kind: "bool" } as const;
const pointer = { location: "stack", slot: 0 } as const;

const facts = factsOf(
  {
    gather: [
      { frame: "ir", code: at(900) },
      { frame: "source", pick: [{ code: at(10) }, { code: at(40) }] },
      { variables: [{ identifier: "ok", type }] },
      { variables: [{ identifier: "ok", pointer }] },
    ],
  },
  "source",
);

// The only certain range is about another stage, so none is left.
assert.deepEqual(facts.code, []);

// The instruction came from one of two places.
const alternatives = facts.picks[0].map(({ code }) => code);
assert.deepEqual(alternatives, [[at(10)], [at(40)]]);

// The two entries for `ok` have become one.
assert.deepEqual(facts.variables, [{ identifier: "ok", type, pointer }]);
