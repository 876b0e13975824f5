import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Engine } from "../engine.ts";
import { PLAYGROUND_SECONDS, timeLimit } from "./time-limit.ts";

const terminate = vi.fn();
vi.stubGlobal("Worker", class {});
vi.mock("../download-compiler.ts", () => ({ download: async () => "" }));
// A worker that starts a call and never answers.
vi.mock("../../workers.ts", () => ({
  launch: () => ({
    worker: { terminate },
    failure: new Promise(() => {}),
    api: {
      load() {},
      run: (_, __, watch) => new Promise(() => watch({ doing: "calling f()" })),
    },
  }),
}));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("the clock runs from the deployment, and the message names the latest call", async () => {
  const limit = timeLimit();
  expect(vi.getTimerCount()).toBe(0);
  limit.watch({ doing: "deploying C" });
  vi.advanceTimersByTime(1000 * PLAYGROUND_SECONDS - 1);
  limit.watch({ doing: "calling f()", line: 4 });
  vi.advanceTimersByTime(1);
  await expect(limit.reached).rejects.toThrow(
    /limit of \d+ seconds, while calling f\(\) on line 4/,
  );
});

test("late news of a run that has ended starts no clock", () => {
  const limit = timeLimit();
  limit.cancel();
  limit.watch({ doing: "deploying C" });
  expect(vi.getTimerCount()).toBe(0);
});

test.each([false, true])(
  "the engine ends its worker at the limit, unless the run was abandoned (%s)",
  async (abandoned) => {
    terminate.mockClear();
    const [control, failed] = [new AbortController(), vi.fn()];
    new Engine({} as never)
      .run({} as never, control.signal, () => {})
      .catch(failed);
    await vi.advanceTimersByTimeAsync(1);
    if (abandoned) control.abort();
    await vi.advanceTimersByTimeAsync(1000 * PLAYGROUND_SECONDS);
    expect(terminate).toHaveBeenCalledTimes(abandoned ? 0 : 1);
    expect(failed).toHaveBeenCalledTimes(abandoned ? 0 : 1);
  },
);
