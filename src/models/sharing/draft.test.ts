import { afterEach, expect, test, vi } from "vitest";
import { loadDraft, saveDraft } from "./draft.ts";

const stored = { name: "note", version: 1, read: (data) => data };

function stubStorage() {
  const items = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
  });
  return items;
}

afterEach(() => vi.unstubAllGlobals());

test("each playground gets its own draft back", () => {
  stubStorage();
  expect(saveDraft(stored, { text: "a" })).toBe(true);
  expect(loadDraft(stored)).toEqual({ text: "a" });
  expect(loadDraft({ ...stored, name: "other" })).toBeUndefined();
});

test.each([
  ['{"version":1,"work":{"te', "damaged"],
  ["plain text", "damaged"],
  ['{"version":2,"work":{}}', "newer release"],
])("the draft %s is refused and left as it is", (text, words) => {
  const items = stubStorage().set("ethdebug-handbook:note", text);
  expect(() => loadDraft(stored)).toThrow(words);
  expect([...items.values()]).toEqual([text]);
});

test("blocked storage has no draft, and a save says that it failed", () => {
  const refuse = () => {
    throw new Error("blocked");
  };
  vi.stubGlobal("localStorage", { getItem: refuse, setItem: refuse });
  expect(loadDraft(stored)).toBeUndefined();
  expect(saveDraft(stored, {})).toBe(false);
});
