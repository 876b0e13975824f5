import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink, MAX_LINK_CONTENTS } from "./link.ts";

const stored = {
  name: "note",
  version: 2,
  read: (data) => (typeof data.text === "string" ? data : undefined),
};
const work = { text: "naïve ‖ 🙂\n<b>#&=".repeat(20) };
const linkTo = (data, version = 2) =>
  `#v${version}=${gzipSync(JSON.stringify(data)).toString("base64url")}`;

test("work comes back from a link that needs no escaping", () => {
  const link = encodeLink(stored, work);
  expect(link).toMatch(/^#v2=[\w-]+$/);
  expect(decodeLink(stored, link)).toEqual(work);
});

test("a link of an earlier version, made by another gzip, opens", () => {
  expect(decodeLink(stored, linkTo(work, 1))).toEqual(work);
});

test("an ordinary anchor is no link", () => {
  expect(decodeLink(stored, "#values")).toBeUndefined();
});

test("a link that is cut short, changed or of the wrong shape is refused", () => {
  const link = encodeLink(stored, work);
  // The first 20 characters are the version and gzip's header.
  for (let at = 20; at < link.length - 3; at++) {
    const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A");
    expect(() => decodeLink(stored, link.slice(0, at))).toThrow("damaged");
    if (at < 60)
      expect(() => decodeLink(stored, changed + link.slice(at + 1))).toThrow(
        "damaged",
      );
  }
  expect(() => decodeLink(stored, linkTo({ text: 1 }))).toThrow("damaged");
});

test("a newer link says so", () => {
  expect(() => decodeLink(stored, linkTo(work, 3))).toThrow("newer release");
});

test("work past the limit is refused in both directions", () => {
  const large = { text: "a".repeat(MAX_LINK_CONTENTS) };
  expect(() => encodeLink(stored, large)).toThrow("too large");
  expect(() => decodeLink(stored, linkTo(large))).toThrow(
    "unpacks to more than the limit of 4,000,000 bytes",
  );
});
