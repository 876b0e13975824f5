import { shortName } from "../check/documents.ts";
import { openFile } from "../check/files.ts";
import { CHECK_LIMITS } from "../check/limits.ts";
import { tidyText } from "../parse/json.ts";
import { FORMAT_VERSION } from "../schemas.ts";
import { counted, shown } from "../wording.ts";
import { editFor, type Respelling } from "./dollar-to-tilde.ts";
import { applyEdits } from "./edits.ts";
import { lineCounter, locatorOf } from "./places.ts";
import { pointersIn } from "./pointers.ts";
import { addStamp, lacksStamp, renewStamp, versionsIn } from "./stamps.ts";
import { termsIn } from "./terms.ts";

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

/** The releases whose differences from ours are known. */
const OLDER = ["0.1.0-1", "0.1.0-2", "0.1.0-draft.1"];

export function rewrite(written: string, schema?: string): Rewritten {
  const input = { name: "", content: written };
  const file = openFile(input, schema && shortName(schema), CHECK_LIMITS);
  if (!("documents" in file)) return { text: written, changes: [], doubts: [] };
  const { text, documents } = file;

  const outdated = documents
    .flatMap(versionsIn)
    .filter(({ text }) => text !== FORMAT_VERSION);
  const unknown = outdated.find(({ text }) => !OLDER.includes(text!));
  if (unknown) {
    const { path } = unknown;
    const message = `${shown(unknown.text)} is not a version that came before ${FORMAT_VERSION}, so nothing was changed`;
    const doubts = notesOf([{ path, message }], text);
    return { text: written, changes: [], doubts };
  }

  const { old, doubtful } = termsIn(
    documents.flatMap((each) => [...pointersIn(each)]),
  );
  const unstamped = documents.filter(lacksStamp);
  const wanted = [...old, ...outdated, ...unstamped.map(({ root }) => root)];
  const places = locatorOf(
    text,
    wanted.map(({ path }) => path),
  );
  const respelled = old.flatMap((term) => editFor(term, text, places) ?? []);
  const renewed = outdated.flatMap(
    (version) => renewStamp(version, text, places) ?? [],
  );
  const added = unstamped.flatMap((each) => addStamp(each, text, places) ?? []);

  // Reading drops a byte-order mark, and blanks a banner in place.
  const mark = written.length - text.length;
  const edited = applyEdits(written.slice(mark), [
    ...respelled,
    ...renewed,
    ...added,
  ]);
  return {
    text: written.slice(0, mark) + edited,
    changes: [
      respelled.length > 0 && `${counted(respelled.length, "term")} respelled`,
      renewed.length > 0 && `${counted(renewed.length, "stamp")} renewed`,
      added.length > 0 && `${counted(added.length, "stamp")} added`,
    ].filter((change) => change !== false),
    doubts: notesOf(doubtful.map(doubtOf), tidyText(edited)),
  };
}

function doubtOf({ path, from }: Respelling): Doubt {
  const message = `\`${from}\` was left, since it is also given as a name: if the old term is meant, write \`~${from.slice(1)}\``;
  return { path, message };
}

function notesOf(doubts: Doubt[], text: string): UpgradeNote[] {
  const places = locatorOf(
    text,
    doubts.map(({ path }) => path),
  );
  const lineOf = lineCounter(text);
  return doubts
    .map((doubt) => ({ doubt, offset: places.locate(doubt.path).from }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ doubt, offset }) => ({ ...doubt, ...lineOf(offset) }));
}
