import type { Code, RootContent } from "mdast";
import { resolve } from "../../components/Resolver/resolve.ts";
import { parseText } from "../../reference/format/parse/index.ts";
import { problemsIn } from "../../reference/values/node.ts";
import { wordsOf } from "../examples/meta.ts";
import { claimId, elementOf, slugOf } from "../shared/elements.ts";
import { replacing, type Transformer } from "../shared/replace.ts";

/** Resolves each fence ```yaml resolve title="..." while its page is compiled. */
export function remarkResolvers(): Transformer {
  return replacing(async (node, ids) => {
    if (node.type === "code" && /^resolve\b/.test(node.meta ?? ""))
      return [await widgetOf(node, ids)];
  });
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
