import type { Document } from "../check/documents.ts";
import type { Part } from "../check/part.ts";
import {
  editFor,
  surveyTerms,
  respellingOf,
  type Respelling,
  type Term,
} from "./dollar-to-tilde.ts";
import type { Edit } from "./edits.ts";
import { forEachMember, type Source } from "./places.ts";
import { pointersIn, type PointerRoot } from "./pointers.ts";

export interface Terms {
  /** One for each old term, where it is written. */
  edits: Edit[];
  /** Each may be an old term, or a name that is given in another place. */
  doubtful: Respelling[];
}

/**
 * The old terms in all pointers of a file. A template sees the names around its
 * reference, and gives its regions to the pointer that refers to it, so names
 * pass between templates and pointers, though never between two pointers.
 */
export function termsIn(documents: Document[], source: Source): Terms {
  const { namesIn, anywhere, yielded } = namesOf(documents);
  const old = new TermSet();
  const doubtful: Respelling[] = [];
  for (const [form, root] of rootsOf(documents)) {
    const names = namesIn.get(root.value);
    const shared = form === "template";
    const mayBeName = (term: Term): boolean =>
      term.from === "$this"
        ? yielded || (shared && anywhere.has("$this"))
        : Boolean((shared ? anywhere : names)?.has(term.from)) &&
          (shared || respellingOf(term).path.includes("/templates/"));
    surveyTerms(root.value, form, (term) => {
      if (term.from === "$this" && names?.has("$this")) return;
      if (mayBeName(term)) doubtful.push(respellingOf(term, root.path));
      else old.add(term, root);
    });
  }
  return { edits: old.editsIn(source), doubtful };
}

function* rootsOf(documents: Document[]): Generator<PointerRoot> {
  for (const document of documents) yield* pointersIn(document);
}

/** Which of `$this` and `$wordsize` are given as names, and where. */
function namesOf(documents: Document[]): {
  namesIn: Map<unknown, Set<string>>;
  anywhere: Set<string>;
  /** Whether a template has a region named `$this`. */
  yielded: boolean;
} {
  const namesIn = new Map<unknown, Set<string>>();
  const anywhere = new Set<string>();
  let yielded = false;
  for (const [form, { value }] of rootsOf(documents)) {
    const names = surveyTerms(value, form, () => {});
    if (names.size > 0) namesIn.set(value, names);
    names.forEach((name) => anywhere.add(name));
    yielded ||= form === "template" && names.has("$this");
  }
  return { namesIn, anywhere, yielded };
}

/**
 * A file may have a million terms, and their paths would take many times its
 * size. So a term is known by its key, and by the object or list that holds it.
 */
class TermSet {
  private readonly holders = {
    key: new Map<string, Set<unknown>>(),
    value: new Map<string, Set<unknown>>(),
  };

  add({ part, at }: Term, root: Part): void {
    const { key, holder } = at ?? {
      key: String(root.key),
      holder: root.parent?.value,
    };
    const byKey = this.holders[part];
    byKey.set(key, (byKey.get(key) ?? new Set()).add(holder));
  }

  editsIn(source: Source): Edit[] {
    const edits: Edit[] = [];
    const parts = (["key", "value"] as const).filter(
      (part) => this.holders[part].size > 0,
    );
    if (parts.length === 0) return edits;
    forEachMember(source, (holder, key, place) => {
      for (const part of parts) {
        if (!this.holders[part].get(key)?.has(holder)) continue;
        const written = place();
        // A repeated key may have had another value the first time.
        const text = source.text.slice(written.from, written.to);
        if (part === "value" && !/wordsize|this|\\/.test(text)) continue;
        const edit = editFor(part, written, source.text);
        if (edit) edits.push(edit);
      }
    });
    return edits;
  }
}
