import type { ReactNode } from "react";
import type { Desk } from "../../models/sharing/desk.ts";
import { visibly } from "../../reference/format/visible.ts";
import Button from "../ui/Button.tsx";
import styles from "./styles.module.css";

const NOT_SAVED = {
  browser: undefined,
  tab: "Your browser's storage is blocked or full, so this draft will be gone when you close the tab. To keep it, share a link, or download or delete drafts under “My drafts”.",
  page: "Your browser's storage is blocked or full, so only this page's address keeps your latest text, and a reload loses your other drafts. To keep them, download them under “My drafts”.",
};

/** Tells the reader when their edits are not going into their draft, and why. */
export default function SavedNotice<Work>({
  desk,
}: {
  desk: Desk<Work>;
}): ReactNode {
  const { work, home, what = "a link", message, lasting } = desk.opened;
  const warning = lasting && NOT_SAVED[lasting];
  if (home === "draft" && !message && !warning) return null;
  return (
    <div
      className={styles.notice}
      role={message || warning ? "alert" : "status"}
    >
      <span>
        {home === "link" &&
          `You opened ${visibly(what)}. Your own draft is untouched. `}
        {message && visibly(message)} {warning}
      </span>
      {home === "link" && (
        <>
          <Button onClick={desk.backToDraft}>Back to my draft</Button>
          <Button onClick={() => desk.openAsDraft(work)}>
            Keep this as my draft
          </Button>
        </>
      )}
      {message && <Button onClick={desk.dismiss}>Dismiss</Button>}
    </div>
  );
}
