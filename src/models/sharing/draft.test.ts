import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { deleteDraft, listDrafts } from "./draft.ts";
import { firstWords } from "./first-words.ts";
import { LARGE_DELETION, TabDraft } from "./tab-draft.ts";

const PRESET = { text: "a preset, as the site supplies it" };
const stored = {
  name: "note",
  version: 2,
  read: (data) => data,
  texts: ({ text }) => [text],
  presets: [PRESET, { text: "" }],
};
const texts = () =>
  listDrafts(stored)
    .map(({ work }) => work?.text)
    .sort();

/** A store with room for this many characters. */
const storeOf = (room = Infinity, items = {}) =>
  new Proxy(items, {
    set(_, key, text) {
      if (Object.values({ ...items, [key]: text }).join("").length > room)
        throw new Error("full");
      return Reflect.set(items, key, text);
    },
  });

/** A tab with a session of its own. Reloading it keeps only that. */
function openTab(session = storeOf()) {
  let draft;
  const here = () => (vi.stubGlobal("sessionStorage", session), draft);
  const tab = {
    reload() {
      here();
      draft = new TabDraft(stored, false);
      draft.defend();
      const [latest] = listDrafts(stored);
      if (!draft.workAt() && latest?.work) draft.show(latest.work, latest);
      return tab;
    },
    text: () => here().workAt()?.text ?? "",
    type: (text, more = {}) => here().edit({ text, ...more }),
    preset: () => here().replace(PRESET),
    defend: () => here().defend(),
    duplicate: () => openTab(storeOf(Infinity, { ...session })),
  };
  return tab.reload();
}

beforeEach(() => void vi.stubGlobal("localStorage", storeOf()));
afterEach(() => {
  for (const { key } of listDrafts(stored)) deleteDraft(stored, key);
  vi.unstubAllGlobals();
});

test("typing on makes one draft, across reloads, and only in its own playground", () => {
  const tab = openTab();
  for (const text of ["a", "ab", "abc", "ab", "abd"]) tab.reload().type(text);
  expect(texts()).toEqual(["abd"]);
  expect(listDrafts({ ...stored, name: "not" })).toEqual([]);
});

test("presets, and settings changed on another tab's draft, add no draft", () => {
  openTab().type("mine");
  const other = openTab();
  other.type("mine", { step: 3 });
  other.preset();
  other.type(PRESET.text, { step: 1 });
  expect(listDrafts(stored)).toMatchObject([{ work: { step: 3 } }]);
});

test("a small edit of a preset outlasts choosing that preset again, but not its undoing", () => {
  const tab = openTab();
  tab.type(`${PRESET.text}!`);
  tab.preset();
  tab.type(`${PRESET.text}?`);
  tab.type(PRESET.text);
  expect(texts()).toEqual([`${PRESET.text}!`]);
});

test.each([
  ["all of a short text", "mine", "other", 2],
  [
    "a long passage",
    "x".repeat(LARGE_DELETION) + "y".repeat(999),
    "y".repeat(999),
    2,
  ],
  [
    "a shorter passage",
    "x".repeat(LARGE_DELETION - 1) + "y".repeat(999),
    "y".repeat(999),
    1,
  ],
])("deleting %s at once", (_, before, after, count) => {
  const tab = openTab();
  tab.type(before);
  tab.type(after);
  expect(texts()).toHaveLength(count);
  expect(texts()).toContain(after);
});

test("whatever tabs do, each gets its text back, and all typed text is in a draft", () => {
  const verbs = [
    "type",
    "type",
    "paste",
    "preset",
    "reload",
    "open",
    "duplicate",
    "close",
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(3)), {
    minLength: 30,
    maxLength: 60,
  });
  const property = fc.property(steps, (steps) => {
    vi.stubGlobal("localStorage", storeOf());
    const tabs = [openTab()];
    const typed = [];
    for (const [count, [verb, which]] of steps.entries()) {
      const tab = tabs[which % tabs.length];
      const before = tab.text();
      const word = String.fromCharCode(0x100 + count).repeat(4);
      if (verb === "type" || verb === "paste") {
        tab.type(verb === "type" ? before + word : word);
        typed.push(word);
      }
      if (verb === "preset") tab.preset();
      if (verb === "reload" && before) expect(tab.reload().text()).toBe(before);
      if (verb === "open") tabs.push(openTab());
      if (verb === "duplicate") tabs.push(tab.duplicate());
      if (verb === "close") tabs[tabs.indexOf(tab)] = openTab();
      for (const each of tabs) each.defend();
    }
    const all = texts().join();
    expect(typed.filter((word) => !all.includes(word))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a duplicated tab's small edit leaves the first tab's text in a draft", () => {
  const first = openTab();
  first.type("the first tab");
  first.duplicate().type("the other tab");
  first.defend();
  expect(texts()).toEqual(["the first tab", "the other tab"]);
});

test.each([
  ['{"version":1,"work":{"te', "damaged"],
  ["plain text", "damaged"],
  ['{"version":3,"work":{}}', "newer release"],
])(
  "the draft %s is listed with its fault, and left as it is",
  (text, words) => {
    localStorage["ethdebug-handbook:note"] = text;
    openTab().type("mine");
    expect(listDrafts(stored)).toMatchObject([
      { work: { text: "mine" } },
      { text, fault: expect.stringContaining(words) },
    ]);
  },
);

test("full storage drops nothing, and a deletion makes room", () => {
  vi.stubGlobal("localStorage", storeOf(200));
  const tab = openTab(storeOf(400));
  for (const letter of "abc") tab.type(letter.repeat(100));
  const lasting = () =>
    Object.fromEntries(
      listDrafts(stored).map(({ work, lasting }) => [work.text[0], lasting]),
    );
  expect(lasting()).toEqual({ a: "browser", b: "tab", c: "page" });
  deleteDraft(stored, Object.keys(localStorage)[0]);
  expect(Object.values(lasting()).sort()).toEqual(["browser", "tab"]);
});

test("a draft's first words are the reader's own, cut between characters", () => {
  expect(firstWords(["a\n\n  mine\nb", "too"], ["a\nb"])).toBe("mine too");
  expect(firstWords(["a"], ["a\nb"])).toBe("a");
  expect(firstWords([`x${"🙂".repeat(500)}`], [])).toMatch(/^x🙂+…$/u);
});
