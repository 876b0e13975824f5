import { useId, useRef, useState, type ReactNode } from "react";
import type { Desk } from "../../../models/sharing/desk.ts";
import {
  deleteDraft,
  listDrafts,
  type Draft,
} from "../../../models/sharing/draft.ts";
import Button from "../../ui/Button.tsx";
import Item from "./Item.tsx";
import styles from "./styles.module.css";

interface Props<Work> {
  desk: Desk<Work>;
  /** Called when a draft has taken the place of the work. */
  onOpened?(): void;
}

/** A button that lists all that the reader has typed in this playground, in any tab. */
export default function Drafts<Work>({
  desk,
  onOpened,
}: Props<Work>): ReactNode {
  const { stored, opened } = desk;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [listing, setListing] = useState(false);
  // Any change to the drafts, here or in another tab, renders the playground again.
  const drafts = listing ? listDrafts(stored) : [];

  function list(): void {
    setListing(true);
    dialog.current!.showModal();
  }

  function open({ work }: Draft<Work>): void {
    dialog.current!.close();
    desk.openAsDraft(work!);
    onOpened?.();
  }

  function remove({ key }: Draft<Work>): void {
    // The button is about to go, and the focus would leave the dialog.
    dialog.current!.querySelector("button")!.focus();
    deleteDraft(stored, key);
    desk.refresh();
  }

  return (
    <>
      <Button aria-haspopup="dialog" onClick={list}>
        My drafts
      </Button>
      <dialog
        ref={dialog}
        className={styles.dialog}
        aria-labelledby={titleId}
        onClose={({ currentTarget }) => setListing(currentTarget.open)}
      >
        <div className={styles.top}>
          <h2 id={titleId}>My drafts</h2>
          <Button onClick={() => dialog.current!.close()}>Close</Button>
        </div>
        <p className={styles.about}>
          What you type here is saved in this browser, and stays until you
          delete it. {drafts.length === 0 && "There are no drafts yet."}
        </p>
        {drafts.length > 0 && (
          <ul className={styles.drafts}>
            {drafts.map((draft) => (
              <Item
                key={draft.key}
                stored={stored}
                draft={draft}
                current={draft.key === opened.key}
                onOpen={() => open(draft)}
                onDelete={() => remove(draft)}
              />
            ))}
          </ul>
        )}
      </dialog>
    </>
  );
}
