import type { Nodes } from "mdast";
import type {
  MdxJsxAttribute,
  MdxJsxFlowElement,
  MdxJsxTextElement,
} from "mdast-util-mdx-jsx";
import { posix } from "node:path";
import { claimId } from "../mdx/elements.ts";
import { at, ListingError, nearest } from "./errors.ts";

/** What one `<CodeListing>` asks for. */
export interface ListingRequest {
  /** From the project's root. */
  file: string;
  /** A declaration, with dots for members: `Cursor.View`. Or several, with commas. */
  name?: string;
  /** Chooses among declarations that share the name: `namespace`, `interface`... */
  kind?: string;
  signature?: boolean;
  /** The text of a function from a ts-morph source file to a node, nodes or text. */
  extract?: string;
  /** A step of a tutorial: the names as they are then, or with no name, what it changes. */
  step?: string;
  usage?: boolean;
  title?: string;
  /** The anchor. */
  id: string;
  /** Where the element is in its page. */
  line: number;
}

type ListingElement = MdxJsxFlowElement | MdxJsxTextElement;

const TEXTS = ["file", "name", "kind", "step", "title", "id"];
const FLAGS = ["signature", "usage"];

export const namesOf = ({ name }: { name?: string }): string[] =>
  name?.split(/,\s*/) ?? [];

export function findElements(node: Nodes): ListingElement[] {
  if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
    if (node.name === "CodeListing") return [node];
  }
  return "children" in node ? node.children.flatMap(findElements) : [];
}

/** The requests of one page, each with an anchor of its own. */
export function readRequests(
  elements: ListingElement[],
  page: string,
): ListingRequest[] {
  const taken = new Set<string>();
  return elements.map((element) => {
    const line = element.position?.start.line ?? 1;
    const props = at(page, line, () => readProps(element));
    const id = claimId(props.id ?? anchorOf(props), taken);
    return { ...props, id, line };
  });
}

type Props = Partial<ListingRequest> & { file: string };

function readProps(element: ListingElement): Props {
  if (element.type === "mdxJsxTextElement" || element.children.length > 0) {
    throw new ListingError("write it on its own line, and end it with />.");
  }
  const props: Partial<ListingRequest> = Object.fromEntries(
    element.attributes.map((attribute) => {
      if (attribute.type !== "mdxJsxAttribute") {
        throw new ListingError("{...spread} cannot be read at build time.");
      }
      return [attribute.name, readValue(attribute)];
    }),
  );
  if (!props.file) throw new ListingError('it needs file="path/from/root".');
  if (props.name && props.extract) {
    throw new ListingError("give name or extract, not both.");
  }
  if (!props.name && (props.signature || props.kind)) {
    throw new ListingError("signature and kind need a name.");
  }
  return { ...props, file: posix.normalize(props.file) };
}

function readValue({ name, value }: MdxJsxAttribute): string | boolean {
  if (TEXTS.includes(name)) {
    if (typeof value === "string" && value !== "") return value;
    throw new ListingError(`${name} takes text in quotes: ${name}="...".`);
  }
  if (FLAGS.includes(name)) {
    if (value === null || value === undefined) return true;
    throw new ListingError(`${name} takes no value: write it alone.`);
  }
  if (name === "extract") {
    if (value && typeof value === "object") return value.value;
    throw new ListingError("write extract={(sourceFile) => ...}.");
  }
  const known = [...TEXTS, ...FLAGS, "extract"];
  throw new ListingError(`no attribute "${name}". ${nearest(name, known)}`);
}

/** Made from what is listed and not from its place, so that links outlive edits. */
function anchorOf(props: Props): string {
  const { file, step, kind, signature, extract } = props;
  return [
    "listing",
    namesOf(props)[0] ?? step ?? posix.basename(file),
    kind,
    signature && "signature",
    extract && "excerpt",
  ]
    .filter(Boolean)
    .join("-")
    .replace(/[^\w.-]/g, "_");
}
