import type { Code, Parent, Root } from "mdast";
import type { MdxJsxFlowElement } from "mdast-util-mdx-jsx";
import { relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { knownVersion, VERSIONS } from "../../reference/format/versions.ts";
import {
  attributesOf,
  claimId,
  elementOf,
  importDefault,
} from "../mdx/elements.ts";
import { readAttributes, type Attributes } from "../mdx/fence-attributes.ts";
import { originOf } from "../mdx/origin.ts";
import { FenceError, type BuiltWidget, type Widget } from "./widget.ts";

export type Transformer = (tree: Root, file: VFile) => Promise<void>;

type Candidate = Code | MdxJsxFlowElement;

/**
 * Replaces each fence and element that asks for a widget with its component and
 * its result. A page imports only the components that it uses.
 */
export function placeWidgets(widgets: Record<string, Widget>): Transformer {
  return async (tree, file) => {
    const ids = new Set<string>();
    const kinds = new Set<string>();
    for (const [node, { children }] of candidatesIn(tree)) {
      const built = await build(node, widgets).catch((cause) => {
        throw errorAt(file, node, cause);
      });
      const elements = built.map(({ kind, id, title, version, data }) => {
        kinds.add(kind!);
        const props = { kind, id: claimId(id, ids), title, version };
        return elementOf(`Widget_${kind}`, {
          ...props,
          data: JSON.stringify(data),
        });
      });
      if (built.length > 0)
        children.splice(children.indexOf(node), 1, ...elements);
    }
    for (const kind of kinds) {
      const { component = `widgets/${kind}/index.tsx` } = widgets[kind];
      const file = `@site/src/components/${component}`;
      tree.children.push(importDefault(`Widget_${kind}`, file));
    }
  };
}

function candidatesIn(tree: Root): [Candidate, Parent][] {
  const found: [Candidate, Parent][] = [];
  visit(tree, ["code", "mdxJsxFlowElement"], (node, _index, parent) => {
    found.push([node as Candidate, parent!]);
  });
  return found;
}

async function build(
  node: Candidate,
  widgets: Record<string, Widget>,
): Promise<BuiltWidget[]> {
  const isFence = node.type === "code";
  const attributes = isFence
    ? readAttributes(node.meta ?? "")
    : attributesOf(node);
  for (const [kind, widget] of Object.entries(widgets)) {
    const { fence, element } = widget;
    if (isFence ? !fence || !(fence in attributes) : node.name !== element)
      continue;
    checkAttributes(attributes, widget);
    const [first, ...rest] = await buildInEachVersion(
      widget,
      attributes,
      isFence ? node : undefined,
    );
    const { id = first.id, title = first.title } = attributes;
    return [{ ...first, id, title }, ...rest].map((each) => ({
      kind,
      version: attributes.version,
      ...each,
    }));
  }
  return [];
}

/** An example that names no version claims to hold in all, so it is built in all. */
async function buildInEachVersion(
  widget: Widget,
  attributes: Attributes,
  fence?: Code,
): Promise<BuiltWidget[]> {
  if (!widget.attributes.includes("version"))
    return widget.build(attributes, fence);
  const named = attributes.version;
  const [latest, ...earlier] = named
    ? [knownVersion(named)]
    : VERSIONS.toReversed();
  const built = await widget.build({ ...attributes, version: latest }, fence);
  for (const version of earlier) {
    const other = await widget
      .build({ ...attributes, version }, fence)
      .catch(() => undefined);
    if (!isDeepStrictEqual(other, built))
      throw new Error(
        `This example has another result in ${version}. Say which version it is about, as with version=${latest}.`,
      );
  }
  return built;
}

function checkAttributes(
  given: Attributes,
  { fence, attributes }: Widget,
): void {
  const known = [...attributes, "id", "title"];
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && (name === fence || known.includes(name)))
      continue;
    throw new Error(
      `Cannot read "${name}". This widget takes ${known.join(", ")}, each as text.`,
    );
  }
}

/** Names the file and line to edit, which for a generated page are its schema's. */
function errorAt(file: VFile, { position }: Candidate, cause: Error): Error {
  const line =
    position!.start.line + (cause instanceof FenceError ? cause.line : 0);
  const origin = originOf(relative(".", file.path), String(file), line);
  return new Error(`${origin}: ${cause.message}`, { cause });
}
