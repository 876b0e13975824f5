// Which draft one tab writes to. A draft is only ever overwritten by the tab that began it, with a small edit.
import {
  deleteDraft,
  firstKey,
  inStore,
  listDrafts,
  newKey,
  readDraft,
  writeDraft,
  type Draft,
} from "./draft.ts";
import { openStored, type Stored } from "./stored.ts";

/** What keeping drafts needs to know of a playground's work. */
export interface Drafted<Work> extends Stored<Work> {
  /** All that can be typed. The rest of the work is settings and a place in the run. */
  texts(work: Work): string[];
  /** Work that the site supplies, which needs no draft. A new reader gets the first. */
  presets: readonly Work[];
}

/** An edit that takes out this many characters at once, or most of a text, begins a new draft. */
export const LARGE_DELETION = 200;

/** What a tab remembers across a reload. */
interface Place<Work> {
  work?: Work;
  /** The draft that holds the work or, if that is untouched, the one that it replaced. */
  key?: string;
  /** Whether this tab began that draft. */
  own?: boolean;
  /** Whether this tab saved the work, and did not only find it. */
  saved?: boolean;
  /** For work that was opened apart: the address that stood for it. */
  address?: string;
}

export class TabDraft<Work> {
  private place: Place<Work> = {};
  private readonly stored: Drafted<Work>;
  private readonly apart: boolean;
  private readonly placeKey: string;

  /** A tab has one for the reader's own draft, and one for what is opened `apart` from that. */
  constructor(stored: Drafted<Work>, apart: boolean) {
    this.stored = stored;
    this.apart = apart;
    this.placeKey = `${firstKey(stored)}/${apart ? "apart" : "own"}`;
    inStore("tab", (store) => {
      const { version, work, ...place } = JSON.parse(store[this.placeKey]!);
      const opened = openStored(stored, "draft", version, () => work);
      this.place = { ...place, work: opened };
    });
  }

  /** What the tab last showed at that address, even before a reload. */
  workAt(address?: string): Work | undefined {
    return this.place.address === address ? this.place.work : undefined;
  }

  get draft(): Draft<Work> | undefined {
    const { key } = this.place;
    return key === undefined ? undefined : readDraft(this.stored, key);
  }

  /** Notes what is on the page, and saves no draft. `key` is the draft that it came from. */
  show(work: Work, from: { key?: string; address?: string }): void {
    this.remember({ work, ...from });
  }

  moveTo(address: string): void {
    this.remember({ ...this.place, address });
  }

  /** Saves an edit. */
  edit(work: Work): void {
    const { work: before, key, own } = this.place;
    const unchanged = before !== undefined && this.same(before, work);
    const { draft } = this;
    const intact = this.holds(draft, before);
    const mayOverwrite = intact && own && !this.deletesMuch(before!, work);
    if (this.untouched(work)) {
      if (mayOverwrite) deleteDraft(this.stored, key!);
      this.remember({ ...this.place, work, own: false, saved: false });
    } else if (mayOverwrite || (intact && unchanged)) {
      writeDraft(this.stored, key!, work, this.apart && draft!.apart!);
      this.remember({ ...this.place, work });
    } else if (unchanged && this.apart && key === undefined) {
      // Stepping through a link is not yet work of the reader's.
      this.remember({ ...this.place, work });
    } else this.replace(work);
  }

  /** Saves other work, and leaves the present draft as it is. */
  replace(work: Work): void {
    if (this.untouched(work))
      return this.remember({ ...this.place, work, own: false, saved: false });
    const twin = listDrafts(this.stored).find((each) => this.holds(each, work));
    const key = twin?.key ?? newKey(this.stored);
    writeDraft(this.stored, key, work, this.apart && (twin?.apart ?? true));
    this.remember({ ...this.place, work, key, own: !twin, saved: true });
  }

  /** Two tabs can come to share a draft, as when one is duplicated. If the other has written there, this saves ours anew. */
  defend(): void {
    const { work, saved } = this.place;
    const { draft } = this;
    if (saved && draft && !this.holds(draft, work)) this.replace(work!);
  }

  untouched(work: Work): boolean {
    return this.stored.presets.some((preset) => this.same(preset, work));
  }

  private holds(draft?: Draft<Work>, work?: Work): boolean {
    return !!draft?.work && !!work && this.same(draft.work, work);
  }

  private same(one: Work, other: Work): boolean {
    const [ours, theirs] = [this.stored.texts(one), this.stored.texts(other)];
    return (
      ours.length === theirs.length &&
      ours.every((text, index) => text === theirs[index])
    );
  }

  private deletesMuch(before: Work, after: Work): boolean {
    const texts = this.stored.texts(after);
    return this.stored.texts(before).some((text, index) => {
      const gone = deleted(text, texts[index] ?? "");
      return gone >= LARGE_DELETION || gone > Math.max(text.length / 2, 1);
    });
  }

  private remember(place: Place<Work>): void {
    this.place = place;
    const text = JSON.stringify({ version: this.stored.version, ...place });
    inStore("tab", (store) => {
      // If there is no room, a reload must not find earlier work here.
      delete store[this.placeKey];
      store[this.placeKey] = text;
    });
  }
}

/** How many characters lie between what the two texts start with and what they end with. */
function deleted(before: string, after: string): number {
  if (before === after) return 0;
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end))
    end++;
  return before.length - start - end;
}
