import type { Code, Parent, Root, RootContent } from "mdast";
import { relative } from "node:path";
import { visit } from "unist-util-visit";
import type { VFile } from "vfile";
import { resolve } from "../../components/Resolver/resolve.ts";
import { parseText } from "../../reference/format/parse/index.ts";
import { problemsIn } from "../../reference/values/node.ts";
import { wordsOf } from "../examples/meta.ts";
import { claimId, elementOf, slugOf } from "../shared/elements.ts";
import { originOf } from "../shared/origin.ts";

/** Resolves each fence ```yaml resolve title="..." while its page is compiled. */
export function remarkResolvers(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const found: [Code, Parent][] = [];
    visit(tree, "code", (node, _index, parent) => {
      if (/^resolve\b/.test(node.meta ?? "")) found.push([node, parent!]);
    });
    const ids = new Set<string>();
    for (const [node, parent] of found) {
      try {
        parent.children[parent.children.indexOf(node)] = await widgetOf(
          node,
          ids,
        );
      } catch (cause) {
        const { line } = node.position!.start;
        const place = originOf(relative(".", file.path), String(file), line);
        throw new Error(`${place}: ${(cause as Error).message}`, { cause });
      }
    }
  };
}

async function widgetOf(
  { value: text, meta }: Code,
  ids: Set<string>,
): Promise<RootContent> {
  const { title = "Resolving a variable" } = Object.fromEntries(wordsOf(meta!));
  const { result, faults } = await resolve(parseText(text).value);
  const problems = result
    ? [
        ...result.hops.flatMap(({ key, problem }) =>
          problem ? [`${key}: ${problem}`] : [],
        ),
        ...problemsIn(result.node),
      ]
    : faults.map(({ path, message }) => `${path}: ${message}`);
  if (problems.length > 0)
    throw new Error(
      `This variable does not resolve:\n  ${problems.join("\n  ")}`,
    );
  const id = claimId(`resolve-${slugOf(title)}`, ids);
  return elementOf("Resolver", {
    id,
    title,
    text,
    data: JSON.stringify(result),
  });
}
