import { colorsOf } from "../../../models/colors/prism.ts";
import { resolve } from "../../../models/resolver/resolve.ts";
import { parseText } from "../../../reference/format/parse/index.ts";
import { problemsIn } from "../../../reference/values/node.ts";
import { slugOf } from "../../mdx/elements.ts";
import { errorListing, type Widget } from "../widget.ts";

/** Each look-up from a variable, through the resources, to its value. */
export const resolver: Widget = {
  fence: "resolve",
  attributes: [],
  async build({ title = "Resolving a variable" }, fence) {
    const text = fence!.value;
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
      throw errorListing("This variable does not resolve:", problems);
    const id = `resolve-${slugOf(title)}`;
    const colors = colorsOf(text, "yaml");
    return [{ id, title, data: { text, colors, resolution: result } }];
  },
};
