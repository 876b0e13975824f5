// The part of a page that says what a value looks like: its fields, rules and forms.
import { series } from "../../reference/format/wording.ts";
import {
  blocks,
  capitalize,
  code,
  element,
  json,
  link,
  summaryOf,
  toMdx,
} from "../mdx/markdown.ts";
import { headingId, type Anchors } from "./anchors.ts";
import {
  arrivalOf,
  byVersion,
  changesOf,
  linkToVersion,
  type History,
} from "./drafts.ts";
import { limitsOf, typeOf } from "./keyword-phrases.ts";
import type { SchemaPart } from "./schema.ts";
import type { Choice, Field, Form, SchemaShape } from "./shape.ts";

/** Every field on a page, those of the value itself first. */
export function fieldsOf({ fields, choices }: SchemaShape): Field[] {
  const forms = choices.flatMap((choice) => choice.forms);
  return [
    ...fields,
    ...forms.flatMap(({ shape }) => (shape ? fieldsOf(shape) : [])),
  ];
}

export function heading(level: number, text: string, id: string): string {
  return `${"#".repeat(Math.min(level, 6))} ${text} {/* #${id} */}`;
}

/** What all parts of one page share. */
export interface PageSetting {
  anchors: Anchors;
  /** The shape of the page's schema in each version that has it. */
  shapes: History<SchemaShape>;
}

export function structureOf(
  root: SchemaPart,
  shape: SchemaShape,
  page: PageSetting,
): string {
  const hasForms = shape.choices.some(({ path }) => path === "");
  if (shape.fields.length === 0 && !hasForms) {
    return blocks(heading(2, "Value", "schema-value"), valueOf(root));
  }
  // Limits on the names of fields are left out: the forms spell those names.
  const sizes = limitsOf([root]).filter((limit) => / fields?$/.test(limit));
  const rules = [
    ...sizes.map((size) => `An object has ${size}.`),
    ...shape.rules,
  ];
  return blocks(
    shape.fields.length > 0 &&
      blocks(
        heading(2, "Fields", "schema-fields"),
        `${opennessOf(shape)} ${basesOf(shape)}`.trim(),
        tableOf(shape, page),
      ),
    rules.length > 0 &&
      blocks(heading(2, "Rules", "schema-rules"), rulesOf(rules)),
    ...shape.choices.map((choice) => choiceOf(choice, 2, page)),
  );
}

function valueOf(root: SchemaPart): string {
  const { default: fallback } = root.schema;
  return [
    `- Type: ${typeOf([root]) || "anything"}`,
    ...limitsOf([root]).map((limit) => `- ${capitalize(limit)}`),
    ...(fallback === undefined ? [] : [`- Default: ${json(fallback)}`]),
  ].join("\n");
}

function opennessOf({ closed, choices }: SchemaShape): string {
  const forms = choices.flatMap(({ path, forms }) => (path ? [] : forms));
  if (forms.some(({ link, shape }) => link || shape)) {
    const open = forms.every(({ link, shape }) => !link && !shape?.closed);
    const rest = closed
      ? "are invalid"
      : open
        ? "are allowed"
        : "depend on the form";
    return `An object with these fields and those of its form. Any others ${rest}.`;
  }
  return closed
    ? "A closed object: any field that is not listed here is invalid."
    : "An open object: fields that are not listed here are allowed.";
}

function basesOf({ bases }: SchemaShape): string {
  if (bases.length === 0) return "";
  return `It builds on ${series(bases.map(link), "and")}.`;
}

function rulesOf(rules: string[]): string {
  return [...new Set(rules)].map((rule) => `- ${rule}`).join("\n");
}

function tableOf({ fields }: SchemaShape, page: PageSetting): string {
  return element("Schema.Fields", {}, ...fields.map((f) => rowOf(f, page)));
}

export function typeLines({
  type,
  limits,
  default: fallback,
}: Field): string[] {
  const rest = fallback === undefined ? [] : [`default: ${json(fallback)}`];
  return [type, ...limits, ...rest].filter(Boolean);
}

function rowOf(field: Field, page: PageSetting): string {
  const { path, key, presence, from, when } = field;
  const parent = path.slice(0, -key.length) || undefined;
  const types = historyOf(field, page, (each) => blocks(...typeLines(each)));
  const meanings = historyOf(field, page, (each) => toMdx(each.description));
  const changed = [types, meanings].flatMap((each) => changesOf(each).slice(1));
  const versions = changed.map(({ version }) => linkToVersion(version));
  return element(
    "Schema.Field",
    { name: key, parent, presence, ids: page.anchors.of(field) },
    element("Schema.Type", {}, byVersion(types)),
    element(
      "Schema.Meaning",
      {},
      byVersion(meanings),
      when ? `_Only when ${when}._` : "",
      from ? `_From ${link(from)}._` : "",
      versions.length > 0 ? `_Changed in ${series(versions, "and")}._` : "",
    ),
  );
}

/** What a field's row says in each version. Several forms may each have a field of one name. */
function historyOf(
  field: Field,
  { shapes }: PageSetting,
  say: (field: Field) => string,
): History<string> {
  const namesakes = (shape: SchemaShape): Field[] =>
    fieldsOf(shape).filter(({ path }) => path === field.path);
  const index = namesakes(shapes.at(-1)!.value).indexOf(field);
  return shapes.map(({ version, value }) => {
    const then = namesakes(value)[index];
    return { version, value: then ? say(then) : "_Not in this version._" };
  });
}

function choiceOf(choice: Choice, level: number, page: PageSetting): string {
  const { anchors } = page;
  const { path, exclusive, forms } = choice;
  const id = anchors.claim(
    path ? `forms-of-${headingId(path)}` : "schema-forms",
  );
  const ids = forms.map(
    ({ shape, title = "" }) =>
      shape && anchors.claim(`form-${headingId(title)}`),
  );
  const count = exclusive ? "exactly one" : "at least one";
  return blocks(
    heading(level, path ? `Forms of ${code(path)}` : "Forms", id),
    `${path ? code(path) : "A value"} takes ${count} of these forms:`,
    forms.map((form, index) => itemOf(form, ids[index], page)).join("\n"),
    ...forms.map(
      ({ shape, title = "Object", description }, index) =>
        shape &&
        blocks(
          heading(level + 1, toMdx(title), ids[index]!),
          toMdx(description),
          shape.closed && opennessOf(shape),
          basesOf(shape),
          shape.fields.length > 0 && tableOf(shape, page),
          rulesOf(shape.rules),
          ...shape.choices.map((each) => choiceOf(each, level + 2, page)),
        ),
    ),
  );
}

/** A form that is described elsewhere gets only its summary here. */
function itemOf(
  form: Form,
  id: string | undefined,
  { shapes }: PageSetting,
): string {
  const since = arrivalOf(
    shapes.map(({ version, value }) => ({
      version,
      value: hasForm(value, form),
    })),
  );
  const title = form.title && toMdx(form.title);
  const name = form.link
    ? link(form.link)
    : id
      ? `[${title ?? "Object"}](#${id})`
      : (title ?? form.type);
  const type = title && form.type ? ` (${form.type})` : "";
  const when = form.when ? `, when ${form.when}` : "";
  const text = form.link || id ? summaryOf(form.description) : form.description;
  const item = `- **${name}**${type}${when}. ${toMdx(text)}`;
  const note = since ? ` _Since ${linkToVersion(since)}._` : "";
  return item.trimEnd().replaceAll("\n", "\n  ") + note;
}

function hasForm({ choices }: SchemaShape, wanted: Form): boolean {
  return choices
    .flatMap(({ forms }) => forms)
    .some(
      (form) =>
        (form.link === wanted.link && form.title === wanted.title) ||
        (form.shape !== undefined && hasForm(form.shape, wanted)),
    );
}
