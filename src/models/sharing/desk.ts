// What a playground shows, and where each change to it is kept.
import { listDrafts, type Draft, type Lasting } from "./draft.ts";
import { decodeLink, encodeLink } from "./link.ts";
import { TabDraft, type Drafted } from "./tab-draft.ts";

export interface Opened<Work> {
  work: Work;
  /** Edits to a link go into the address and into a draft of their own, never over the reader's draft. */
  home: "draft" | "link";
  /** What was opened apart from the draft, if not a link: "a preset". */
  what?: string;
  /** Why something could not be opened. */
  message?: string;
  /** The draft that holds the work. */
  key?: string;
  lasting?: Lasting;
  /** The draft that a preset has taken the place of. */
  replaced?: Work;
}

/** Browsers limit how often the address may change, so it waits for this many milliseconds without an edit. */
const PAUSE = 300;

export class Desk<Work> {
  opened!: Opened<Work>;
  onChange?: () => void;
  readonly stored: Drafted<Work>;
  private readonly tabs: Record<Opened<Work>["home"], TabDraft<Work>>;
  private pending?: ReturnType<typeof setTimeout>;

  constructor(stored: Drafted<Work>) {
    this.stored = stored;
    this.tabs = {
      draft: new TabDraft(stored, false),
      link: new TabDraft(stored, true),
    };
    this.open();
  }

  /** Opens what the address names, else this tab's work, else the latest draft, else the first preset. */
  open = (): void => {
    this.pause();
    this.defend();
    try {
      if (!this.openAddress()) this.openDraft();
    } catch (error) {
      this.openDraft((error as Error).message);
    }
  };

  setWork = (work: Work): void => {
    this.tabs[this.opened.home].edit(work);
    this.keep({ ...this.opened, work });
  };

  /** A preset takes the place of the work, which stays among the drafts. */
  openPreset = (work: Work): void => {
    if (this.opened.home === "draft") return this.openAsDraft(work);
    this.openApart(work, "a preset");
  };

  /** Shows other work as if it had come in a link, so that the draft stays. */
  openApart = (work: Work, what: string): void => {
    this.leave();
    // If the work is too large for the address, a reload must not bring an earlier link.
    setFragment("");
    const { link } = this.tabs;
    const replacesLink = this.opened.home === "link" && link.untouched(work);
    link.show(work, { key: replacesLink ? link.draft?.key : undefined });
    this.show({ work, home: "link", what });
    this.writeAddress();
  };

  openAsDraft = (work: Work): void => {
    this.leave();
    this.tabs.draft.replace(work);
    this.keep({ work, home: "draft" });
  };

  backToDraft = (): void => {
    this.leave();
    setFragment("");
    this.open();
  };

  dismiss = (): void => this.show({ ...this.opened, message: undefined });

  /** Call it when drafts have been changed from elsewhere. */
  refresh = (): void => {
    this.defend();
    this.show(this.opened);
  };

  /** Leaves the address alone from now on, as it may be another page's. */
  pause(): void {
    clearTimeout(this.pending);
  }

  private defend(): void {
    for (const tab of Object.values(this.tabs)) tab.defend();
  }

  private openAddress(): boolean {
    if (!isLink() && presetName() === null) return false;
    // After a reload, the address may be a few keys behind.
    const edited = this.tabs.link.workAt(address());
    const linked = edited ?? decodeLink(this.stored, location.hash);
    const name = isLink() ? null : presetName();
    const work = linked ?? this.preset(name);
    if (work === undefined) return false;
    if (!edited) this.tabs.link.show(work, { address: address() });
    const what = name === null ? undefined : "a preset";
    this.show({ work, home: "link", what });
    return true;
  }

  private preset(name: string | null): Work | undefined {
    if (name === null || !this.stored.preset) return undefined;
    const work = this.stored.preset(name);
    if (work !== undefined) return work;
    throw new Error(`There is no preset named "${name.slice(0, 40)}".`);
  }

  private openDraft(message?: string): void {
    const own = this.tabs.draft.workAt();
    if (own) return this.show({ work: own, home: "draft", message });
    const drafts = listDrafts(this.stored).filter(({ apart }) => !apart);
    const { key, work } = drafts.find((draft) => draft.work) ?? {};
    if (work) this.tabs.draft.show(work, { key });
    this.show({
      work: work ?? this.stored.presets[0],
      home: "draft",
      message: [message, faultOf(drafts[0])].join(" ").trim() || undefined,
    });
  }

  /** A link may hold what the reader typed on another page, and its address is about to go. */
  private leave(): void {
    this.pause();
    const { work, home, what } = this.opened;
    if (home === "link" && !what) this.tabs.link.replace(work);
  }

  private keep(opened: Opened<Work>): void {
    this.pause();
    this.show(opened);
    // Without any storage, only the address outlasts a reload.
    if (opened.home === "link" || this.opened.lasting === "page")
      this.pending = setTimeout(() => this.writeAddress(), PAUSE);
    else if (isLink() || presetName() !== null) setFragment("");
  }

  private writeAddress(): void {
    const { work, home, replaced } = this.opened;
    try {
      setFragment(
        encodeLink(this.stored, home === "draft" ? (replaced ?? work) : work),
      );
      if (home === "link") this.tabs.link.moveTo(address());
    } catch (error) {
      const message = `${(error as Error).message} The page’s address no longer follows your edits.`;
      this.show({ ...this.opened, message });
    }
  }

  private show(opened: Opened<Work>): void {
    const tab = this.tabs[opened.home];
    const { draft } = tab;
    const untouched = tab.untouched(opened.work);
    this.opened = {
      ...opened,
      key: untouched ? undefined : draft?.key,
      lasting: draft?.lasting,
      replaced: untouched ? draft?.work : undefined,
    };
    this.onChange?.();
  }
}

function faultOf(draft?: Draft<unknown>): string | undefined {
  return (
    draft?.fault && `${draft.fault} It is left as it is, under “My drafts”.`
  );
}

const address = (): string => location.search + location.hash;

const isLink = (): boolean => /^#v\d/.test(location.hash);

/** A guide links to `?preset=NAME`. In a fragment, the link checker would take it for an anchor. */
function presetName(): string | null {
  return new URLSearchParams(location.search).get("preset");
}

/** The address stops naming a preset, since it now tells of other work. */
function setFragment(fragment: string): void {
  const url = new URL(location.href);
  url.searchParams.delete("preset");
  url.hash = fragment;
  history.replaceState(history.state, "", url);
}
