import { shortName, type Document } from "../check/documents.ts";
import { openFile } from "../check/files.ts";
import { CHECK_LIMITS } from "../check/limits.ts";
import { tidyText } from "../parse/json.ts";
import { rulesOf, VERSIONS, type Version } from "../versions.ts";
import { counted, shown } from "../wording.ts";
import type { Respelling } from "./dollar-to-tilde.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { lineCounter, locatorOf, type Source } from "./places.ts";
import { shadowingsOf, type Shadowing } from "./shadowing.ts";
import { addStamp, lacksStamp, renewStamp, versionsIn } from "./stamps.ts";
import { termsIn } from "./terms.ts";
import { wrapScopes } from "./wrap-scopes.ts";

export interface Rewritten {
  text: string;
  /** What was done, such as "3 terms respelled". */
  changes: string[];
  /** What was left as it is, for its author to decide. */
  doubts: UpgradeNote[];
}

/** The line and column are those in the new text. */
export interface UpgradeNote {
  path: string;
  line: number;
  column: number;
  message: string;
}

type Doubt = Pick<UpgradeNote, "path" | "message">;

/** The releases whose differences from each other are known, oldest first. */
const KNOWN = ["0.1.0-1", "0.1.0-2", "0.1.0-draft.1", ...VERSIONS];

/** A text, and what it holds. */
interface Opened extends Source {
  written: string;
  /** Without a byte-order mark, and with a banner blanked in place. */
  text: string;
  documents: Document[];
}

export function rewrite(
  written: string,
  to: Version,
  schema?: string,
): Rewritten {
  const file = open(written, schema);
  if (!file) return { text: written, changes: [], doubts: [] };
  const unchanged = (doubts: Doubt[]): Rewritten => ({
    text: written,
    changes: [],
    doubts: notesOf(doubts, file),
  });

  const allowed = KNOWN.slice(0, KNOWN.indexOf(to) + 1);
  const unknown = file.documents
    .flatMap(versionsIn)
    .find(({ text }) => !allowed.includes(text!));
  if (unknown) {
    const message = `${shown(unknown.text)} is not a version that came before ${to}, so nothing was changed`;
    return unchanged([{ path: unknown.path, message }]);
  }

  const shadowings = rulesOf(to).orderedDefinitions
    ? []
    : shadowingsOf(file.documents);
  if (shadowings.length === 0) return respellAndStamp(file, to);
  const wrapped = open(edit(file, wrapScopes(shadowings, file)), schema);
  // A new stamp on a scope that was left would change its meaning unseen.
  if (!wrapped || shadowingsOf(wrapped.documents).length > 0)
    return unchanged(shadowings.map(({ uses }) => orderDoubt(uses[0])));
  const { text, changes, doubts } = respellAndStamp(wrapped, to);
  const done = `${counted(shadowings.length, "scope")} rewritten`;
  return { text, changes: [done, ...changes], doubts };
}

function open(written: string, schema?: string): Opened | undefined {
  const input = { name: "", content: written };
  const file = openFile(input, schema && shortName(schema), CHECK_LIMITS);
  if (!("documents" in file)) return undefined;
  const { text, value, outline, documents } = file;
  return { written, text, value, outline, documents };
}

function edit({ written, text }: Opened, edits: Edit[]): string {
  const mark = written.length - text.length;
  // Edits are made for `text`, in which a lone carriage return is a line feed.
  const fitted = /^[^\r\n]*\r(?!\n)/.test(written)
    ? edits.map((each) => ({
        ...each,
        insert: each.insert.replace(/\r?\n/g, "\r"),
      }))
    : edits;
  return written.slice(0, mark) + applyEdits(written.slice(mark), fitted);
}

function orderDoubt({ path, text }: Shadowing["uses"][number]): Doubt {
  const message = `\`${text}\` means the outer variable here, and would come to mean the later member. Nothing was changed: write out any YAML anchor, alias or merge key in this \`define\`, or split it in two`;
  return { path, message };
}

function respellAndStamp(file: Opened, to: Version): Rewritten {
  const { text, documents } = file;
  const outdated = documents
    .flatMap(versionsIn)
    .filter(({ text }) => text !== to);
  const { edits: respelled, doubtful } = termsIn(documents, file);
  const unstamped = documents.filter(lacksStamp);
  const wanted = [...outdated, ...unstamped.map(({ root }) => root)];
  const places = locatorOf(
    file,
    wanted.map(({ path }) => path),
  );
  const renewed = outdated.flatMap(
    (version) => renewStamp(version, to, text, places) ?? [],
  );
  const added = unstamped.flatMap(
    (each) => addStamp(each, to, text, places) ?? [],
  );

  const edited = edit(file, [...respelled, ...renewed, ...added]);
  const mark = file.written.length - text.length;
  return {
    text: edited,
    changes: [
      respelled.length > 0 && `${counted(respelled.length, "term")} respelled`,
      renewed.length > 0 && `${counted(renewed.length, "stamp")} renewed`,
      added.length > 0 && `${counted(added.length, "stamp")} added`,
    ].filter((change) => change !== false),
    doubts: notesOf(doubtful.map(doubtOf), {
      text: tidyText(edited.slice(mark)),
    }),
  };
}

function doubtOf({ path, from }: Respelling): Doubt {
  const message = `\`${from}\` was left, since it is also given as a name: if the old term is meant, write \`~${from.slice(1)}\``;
  return { path, message };
}

function notesOf(
  doubts: Doubt[],
  source: Omit<Source, "value">,
): UpgradeNote[] {
  const places = locatorOf(
    source,
    doubts.map(({ path }) => path),
  );
  const lineOf = lineCounter(source.text);
  return doubts
    .map((doubt) => ({ doubt, offset: places.locate(doubt.path).from }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ doubt, offset }) => ({ ...doubt, ...lineOf(offset) }));
}
