// Cuts the content of a built page into the places that a search can lead to.
import type { SearchEntry } from "../../models/search/index-file.ts";
import {
  attribute,
  childrenOf,
  findAll,
  isBlock,
  isElement,
  rawText,
  textOf,
  tidy,
  type Element,
  type Node,
} from "./html.ts";

export interface PageSection extends Pick<
  SearchEntry,
  "kind" | "title" | "names" | "text"
> {
  /** Empty for the top of the page. */
  id: string;
}

export interface PageLink {
  href: string;
  text: string;
}

const NOT_CONTENT = /^(h1|nav|aside|footer|button|svg|script|style|noscript)$/;

/** The parts of a schema's page that only repeat other text. */
const REPEATS = ["schema-used-by", "schema-source"];

/** A method, by its indent in a class or an interface. */
const MEMBER = /(?<=^ {2}(?:static |async )*)\w+(?=[(<])/gm;

/** The top of the page comes first, without a title. `links` are those in the text. */
export function sectionsOf(root: Node): {
  sections: PageSection[];
  links: PageLink[];
} {
  const sections: PageSection[] = [];
  const links: PageLink[] = [];
  let current = add("page", "", "", []);

  function add(
    kind: SearchEntry["kind"],
    id: string,
    title: string,
    names: string[],
    text = "",
  ): PageSection {
    sections.push({ kind, id, title, names, text });
    return sections.at(-1)!;
  }

  function read(node: Node): void {
    if ("value" in node) current.text += node.value;
    if (!isElement(node) || !isContent(node)) return;
    const { tagName } = node;
    const id = attribute(node, "id");
    const href = attribute(node, "href");
    if (href && !REPEATS.includes(current.id))
      links.push({ href, text: textOf(node) });

    if (id && /^(h[2-6]|dt)$/.test(tagName)) {
      const title = textOf(node);
      const code = findAll(node, "code").map(textOf);
      current = add("section", id, title, [title, ...code]);
    } else if (id && tagName === "tr") {
      const [head, ...cells] = childrenOf(node).filter(isElement);
      const path = textOf(findAll(head, "code")[0] ?? head);
      const kind = attribute(node, "role") ? "property" : "section";
      const names = [path, path.split(".").at(-1)!];
      add(kind, id, path, names, cells.map(textOf).join(" · "));
    } else if (tagName === "figure") {
      readFigure(node, id);
    } else {
      const edge = isBlock(node) ? " " : "";
      current.text += edge;
      childrenOf(node).forEach(read);
      current.text += edge;
    }
  }

  /** A listing is an entry. Of an example, a widget or a diagram, only the caption counts. */
  function readFigure(figure: Element, id?: string): void {
    const name = attribute(figure, "data-declaration");
    if (id && name) {
      const code = rawText(findAll(figure, "pre")[0]);
      const members = /\b(class|interface) \w+.*\{$/m.test(code)
        ? (code.match(MEMBER) ?? [])
        : [];
      const prose = tidy(code).replace(
        /(?<=^| )(\/\*\*|\*\/|\*|\/\/)(?= |$)/g,
        "",
      );
      add(
        "declaration",
        id,
        name,
        [name, name.split(".").at(-1)!, ...members],
        prose,
      );
    } else if (attribute(figure, "data-file") === undefined) {
      current.text += ` ${textOf(findAll(figure, "figcaption")[0])} `;
    }
  }

  childrenOf(root).forEach(read);
  return {
    links,
    sections: sections
      .filter(({ id }) => !REPEATS.includes(id))
      .map((section) => ({ ...section, text: tidy(section.text) })),
  };
}

function isContent(element: Element): boolean {
  if (NOT_CONTENT.test(element.tagName)) return false;
  // What folds away without a paragraph in it is a dump of data.
  if (element.tagName === "details") return findAll(element, "p").length > 0;
  if (attribute(element, "data-search") === "off") return false;
  return !/\b(needs-script|theme-doc-toc-\w+)\b/.test(
    attribute(element, "class") ?? "",
  );
}
