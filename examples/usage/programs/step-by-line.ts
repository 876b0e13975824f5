import assert from "node:assert/strict";
import { replay } from "./replay-a-deployment.ts";

const where = (step: number) => {
  const { stack, locations } = replay.at(step);
  return `${stack[0].name}:${locations[0].start.line}`;
};

const paused = replay.move(0, { kind: "run" }, [{ source: 0, line: 5 }]);
assert.equal(where(paused), "constructor:5");

const inside = replay.move(paused, { kind: "into", by: "line" });
assert.equal(where(inside), "sum:9");

// Out passes both recursive calls, and lands back on the call.
const back = replay.move(inside, { kind: "out" });
assert.equal(where(back), "constructor:5");

// Going backwards, into enters the call at its end.
const undone = replay.move(back, { kind: "into", backward: true });
assert.equal(where(undone), "sum:11");
