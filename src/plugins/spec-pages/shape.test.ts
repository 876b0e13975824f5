import { expect, test } from "vitest";
import { plainText } from "../mdx/markdown.ts";
import { readSchemas } from "../schemas/read-schemas.ts";
import { rootOf } from "./schema.ts";
import { shapeOf } from "./shape.ts";

const catalog = new Map(
  readSchemas().map(({ name, schema }) => [name, schema]),
);
const shape = (name) => shapeOf(rootOf(name, catalog));
const shapeFor = (schema) => shapeOf(rootOf("a", new Map([["a", schema]])));
const field = (name, path) =>
  shape(name).fields.find((each) => each.path === path);

test("inherited fields are merged in and marked", () => {
  const { fields, closed } = shape("pointer/region/storage");
  expect(closed).toBe(true);
  expect(
    fields.map((each) => [
      each.path,
      each.presence,
      plainText(each.type),
      each.from,
    ]),
  ).toEqual([
    ["location", "required", '"storage"', undefined],
    ["name", "optional", "pointer/identifier", "pointer/region/base"],
    ["slot", "required", "pointer/expression", "pointer/scheme/segment"],
    ["offset", "optional", "pointer/expression", "pointer/scheme/segment"],
    ["length", "optional", "pointer/expression", "pointer/scheme/segment"],
  ]);
  expect(field("pointer/region/storage", "offset").default).toBe(0);
});

test("objects inside fields and lists are flattened", () => {
  expect(field("pointer/collection/list", "list.count").presence).toBe(
    "required",
  );
  expect(field("pointer/collection/list", "list").limits).toEqual([
    "no other fields",
  ]);
  expect(field("type/complex/struct", "contains[].name").type).toBe("string");
});

test("limits, conditions and rules are said in words", () => {
  expect(field("type/elementary/uint", "bits").limits).toEqual([
    "8 to 256",
    "a multiple of 8",
  ]);
  expect(field("type/elementary", "contains").presence).toBe("forbidden");
  expect(field("type/complex/function", "contains.contract").when).toBe(
    "`external` is `true`",
  );
  expect(shape("type/elementary/contract").rules).toEqual([
    "`library` and `interface` are not both `true`.",
  ]);
  expect(
    shapeFor({
      properties: { a: {}, b: {} },
      dependentRequired: { a: ["b"] },
      anyOf: [{ required: ["a"] }, { required: ["b"] }],
    }).rules,
  ).toEqual([
    "When `a` is present, `b` is present.",
    "At least one of these holds: `a` is present or `b` is present.",
  ]);
});

test("each spelling of a union becomes one list of forms", () => {
  const forms = (name) => shape(name).choices.map((choice) => choice.forms);
  expect(forms("pointer")).toMatchObject([
    [
      { link: "pointer/region", when: "`location` is present" },
      { link: "pointer/collection", when: "`location` is absent" },
    ],
  ]);
  expect(forms("pointer/region")[0]).toHaveLength(8);
  expect(forms("pointer/collection")[0]).toHaveLength(6);
  expect(forms("data/value")[0]).toHaveLength(2);
  expect(forms("program/context/function/invoke")[0]).toHaveLength(3);
});

test("keys that may be mixed are optional fields, not forms", () => {
  expect(shape("program/context").choices).toEqual([]);
  expect(field("program/context", "code")).toMatchObject({
    presence: "optional",
    from: "program/context/code",
  });
});

test("a recursive definition is unfolded once", () => {
  const node = { $ref: "#/$defs/Node" };
  const { fields } = shapeFor({
    properties: { tree: node },
    $defs: { Node: { properties: { children: { items: node } } } },
  });
  expect(fields.map(({ path }) => path)).toEqual(["tree", "tree.children"]);
});
