// Every way to make one small mistake in one of the schemas' own examples.
import { schemasOf, VERSIONS } from "../../src/reference/format/index.ts";

const isObject = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const JUNK = [null, true, -1, 1.5, 7, "", "x", "0x", "~nope", "a b", [], {}];

function* ofValue(value) {
  for (const junk of JUNK) yield [`put ${JSON.stringify(junk)}`, junk];
  yield ["put it in a list", [value]];
  if (typeof value === "number") yield ["quote it", String(value)];
  if (typeof value === "string")
    for (const typo of typos(value)) yield [`write ${typo}`, typo];
  if (Array.isArray(value) && value.length > 0) {
    yield ["keep only the first item", value[0]];
    yield ["drop an item", value.slice(1)];
  }
  if (!isObject(value)) return;
  yield ["add a field", { ...value, colour: 1 }];
  const fields = Object.entries(value);
  for (const [index, [name]] of fields.entries()) {
    yield [`drop ${name}`, Object.fromEntries(fields.toSpliced(index, 1))];
    for (const typo of typos(name)) {
      const renamed = fields.with(index, [typo, value[name]]);
      yield [`write ${typo} for ${name}`, Object.fromEntries(renamed)];
    }
  }
}

const typos = (word) => [
  word.toUpperCase(),
  word + word.slice(-1),
  word.slice(0, -2) + word.slice(-1) + word.slice(-2, -1),
  ...(word.length > 3 ? [word.slice(0, 1) + word.slice(2)] : []),
];

function* everywhere(value, path = "") {
  for (const [change, result] of ofValue(value))
    yield [`at ${path || "the top"}, ${change}`, result];
  if (typeof value !== "object" || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    for (const [change, result] of everywhere(member, `${path}/${key}`)) {
      const copy = Array.isArray(value) ? [...value] : { ...value };
      yield [change, Object.assign(copy, { [key]: result })];
    }
  }
}

export const mutations = VERSIONS.flatMap((version) =>
  Object.entries(schemasOf(version)).flatMap(([schema, { examples }]) =>
    examples.flatMap((example) =>
      Array.from(everywhere(example), ([change, value]) => ({
        schema,
        version,
        change,
        value,
      })),
    ),
  ),
);
