import assert from "node:assert/strict";
import { replay } from "./replay-a-deployment.ts";

// Find the step with the most calls open.
let deepest = replay.at(0);
for (let step = 1; step <= replay.trace.length; step++) {
  const moment = replay.at(step);
  if (moment.stack.length > deepest.stack.length) deepest = moment;
}

const callers = deepest.stack.slice(1, -1).map(({ name, locations }) => {
  const [{ source, start, end }] = locations;
  const site = source.contents.slice(start.index, end.index);
  return `${name}, line ${start.line}: ${site}`;
});
assert.deepEqual(callers, [
  "sum, line 11: sum(n - 1)",
  "sum, line 11: sum(n - 1)",
  "constructor, line 5: sum(2)",
]);
