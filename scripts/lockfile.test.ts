import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isInstalled, withAddresses } from "./lockfile.mjs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));

describe("isInstalled", () => {
  const lockfile = {
    packages: {
      "": { dependencies: { a: "^1" }, devDependencies: { b: "^1" } },
      tools: { devDependencies: { c: "^1" } },
      "node_modules/a": { version: "1.0.0" },
      "node_modules/b": { version: "1.0.0" },
      "node_modules/c": { version: "1.0.0" },
    },
  };
  const having = (...names) => ({
    packages: Object.fromEntries(
      names
        .map((each) => each.split("@"))
        .map(([name, version = "1.0.0"]) => [
          `node_modules/${name}`,
          { version },
        ]),
    ),
  });

  test.each([
    ["nothing", undefined, false, false],
    ["all", having("a", "b", "c"), true, true],
    ["what a build needs", having("a", "b"), true, false],
    ["only what the package needs", having("a"), false, false],
    ["an older version", having("a", "b@0.9.0", "c"), false, false],
    [
      "a package that is no longer locked",
      having("a", "b", "c", "d"),
      false,
      false,
    ],
  ])("with %s", (_, installed, forBuild, forTests) => {
    expect(isInstalled(lockfile, installed, [""])).toBe(forBuild);
    expect(isInstalled(lockfile, installed, ["", "tools"])).toBe(forTests);
  });

  test("accepts what npm has really installed, so that nothing installs twice", () => {
    const installed = read("node_modules/.package-lock.json");
    expect(
      isInstalled(read("package-lock.json"), installed, ["", "tools"]),
    ).toBe(true);
  });
});

test.each([
  ["node_modules/a", {}, "a/-/a-1.2.3.tgz"],
  ["node_modules/a/node_modules/@b/c", {}, "@b/c/-/c-1.2.3.tgz"],
  ["node_modules/alias", { name: "@b/real" }, "@b/real/-/real-1.2.3.tgz"],
])("the tarball of %s has an address", (path, more, address) => {
  const entry = { version: "1.2.3", integrity: "sha512-x", ...more };
  const link = { resolved: "tools", link: true };
  const lockfile = {
    packages: { [path]: entry, "node_modules/tools": link, tools: {} },
  };
  for (const registry of [
    "https://example.org/npm",
    "https://example.org/npm/",
  ])
    expect(withAddresses(lockfile, registry).packages).toEqual({
      ...lockfile.packages,
      [path]: { ...entry, resolved: `https://example.org/npm/${address}` },
    });
});
