import type { Program } from "estree";
import type { Root } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";

export function slugOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

/** An id comes from the caption, so it survives when examples are added or moved. */
export function claimId(wanted: string, ids: Set<string>): string {
  let id = wanted;
  for (let n = 2; ids.has(id); n++) id = `${wanted}-${n}`;
  ids.add(id);
  return id;
}

export function elementOf(
  name: string,
  props: Record<string, string | undefined>,
): MdxJsxFlowElement {
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({
      type: "mdxJsxAttribute" as const,
      name,
      value,
    }));
  return { type: "mdxJsxFlowElement", name, attributes, children: [] };
}

/** As on a fence, an attribute that stands alone has the value "". An expression has none. */
export function attributesOf({
  attributes,
}: MdxJsxFlowElement): Record<string, string | undefined> {
  return Object.fromEntries(
    attributes.map((each) => [
      "name" in each ? each.name : "...",
      typeof each.value === "string" ? each.value : each.value ? undefined : "",
    ]),
  );
}

export function importDefault(
  name: string,
  source: string,
): Root["children"][0] {
  const local = { type: "Identifier", name } as const;
  return {
    type: "mdxjsEsm",
    value: `import ${name} from ${JSON.stringify(source)};`,
    data: {
      estree: program({
        type: "ImportDeclaration",
        specifiers: [{ type: "ImportDefaultSpecifier", local }],
        source: { type: "Literal", value: source },
        attributes: [],
      }),
    },
  };
}

export function program(statement: Program["body"][0]): Program {
  return { type: "Program", sourceType: "module", body: [statement] };
}
