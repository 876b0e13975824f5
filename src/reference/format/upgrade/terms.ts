import { surveyTerms, type Respelling } from "./dollar-to-tilde.ts";
import type { PointerRoot } from "./pointers.ts";

export interface Terms {
  old: Respelling[];
  /** Each may be an old term, or a name that is given in another place. */
  doubtful: Respelling[];
}

/**
 * The old terms in all pointers of a file. A template sees the names around its
 * reference, and gives its regions to the pointer that refers to it, so names
 * pass between templates and pointers, though never between two pointers.
 */
export function termsIn(roots: PointerRoot[]): Terms {
  const surveys = roots.map(([form, root]) => ({
    ...surveyTerms(root.value, form),
    root,
    shared: form === "template",
  }));
  const anywhere = new Set(surveys.flatMap(({ names }) => [...names]));
  const yielded = surveys.some(
    ({ shared, names }) => shared && names.has("$this"),
  );

  const terms: Terms = { old: [], doubtful: [] };
  for (const { found, names, root, shared } of surveys) {
    for (const term of found) {
      if (term.from === "$this" && names.has("$this")) continue;
      const inTemplate = shared || term.path.includes("/templates/");
      const mayBeName =
        term.from === "$this"
          ? yielded || (shared && anywhere.has("$this"))
          : inTemplate && (shared ? anywhere : names).has(term.from);
      terms[mayBeName ? "doubtful" : "old"].push({
        ...term,
        path: root.path + term.path,
      });
    }
  }
  return terms;
}
