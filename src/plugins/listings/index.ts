import type { Root } from "mdast";
import type { MdxJsxAttribute } from "mdast-util-mdx-jsx";
import { basename, dirname, join, relative, sep } from "node:path";
import type { VFile } from "vfile";
import { importDefault, program } from "../mdx/elements.ts";
import { findElements, readRequests, type ListingRequest } from "./requests.ts";

const COMPONENT = "@site/src/components/site/CodeListing/index.tsx";

/**
 * Makes `<CodeListing>` work in a page. The bundler would not know of any file
 * read here, so the page only gains an import, and a loader does the reading.
 */
export function remarkListings(): (tree: Root, page: VFile) => void {
  return (tree, page) => {
    const elements = findElements(tree);
    if (elements.length === 0) return;

    const requests = readRequests(elements, relative(page.cwd, page.path));
    elements.forEach((element, index) => {
      element.name = "ResolvedCodeListing";
      element.attributes = [listingAttribute(index)];
    });
    tree.children.push(
      importDefault("ResolvedCodeListing", COMPONENT),
      importDefault("codeListings", listingsModule(page.path, requests)),
    );
  };
}

/** What to import, from a page's folder, to get the data of its listings. */
function listingsModule(page: string, requests: ListingRequest[]): string {
  const loader = relative(dirname(page), join(__dirname, "loader.cjs"));
  const query = Buffer.from(JSON.stringify(requests)).toString("base64url");
  return `!!./${loader.replaceAll(sep, "/")}!./${basename(page)}?${query}`;
}

function listingAttribute(index: number): MdxJsxAttribute {
  const expression = {
    type: "MemberExpression",
    object: { type: "Identifier", name: "codeListings" },
    property: { type: "Literal", value: index },
    computed: true,
    optional: false,
  } as const;
  return {
    type: "mdxJsxAttribute",
    name: "listing",
    value: {
      type: "mdxJsxAttributeValueExpression",
      value: `codeListings[${index}]`,
      data: { estree: program({ type: "ExpressionStatement", expression }) },
    },
  };
}
