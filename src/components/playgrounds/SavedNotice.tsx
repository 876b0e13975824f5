import type { ReactNode } from "react";
import Button from "../ui/Button.tsx";
import styles from "./styles.module.css";
import type { SavedWork } from "./useSavedWork.ts";

/** Tells the reader when their edits are not going into their draft, and why. */
export default function SavedNotice<Work>({
  saved,
}: {
  saved: SavedWork<Work>;
}): ReactNode {
  const { home, what = "a link", message } = saved;
  if (home === "draft" && !message) return null;
  return (
    <div className={styles.notice} role={message ? "alert" : "status"}>
      <span>
        {home === "link" && `You opened ${what}. Your own draft is untouched. `}
        {message}
        {home === "nowhere" &&
          " It is left as it is, so your edits are not being saved."}
      </span>
      {home === "link" && (
        <Button onClick={saved.backToDraft}>Back to my draft</Button>
      )}
      {home !== "draft" && (
        <Button onClick={saved.keepAsDraft}>Keep this as my draft</Button>
      )}
    </div>
  );
}
