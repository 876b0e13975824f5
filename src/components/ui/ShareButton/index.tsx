import useBaseUrl from "@docusaurus/useBaseUrl";
import { useState, type ReactNode } from "react";
import { encodeLink } from "../../../models/sharing/link.ts";
import type { Stored } from "../../../models/sharing/stored.ts";
import Button from "../Button.tsx";
import styles from "./styles.module.css";

interface Props<Work> {
  stored: Stored<Work>;
  work: Work;
  /** The playground that opens the link. */
  route: string;
}

/** Copies a link to the work, and shows it too, since a browser may refuse to copy. */
export default function ShareButton<Work>({
  stored,
  work,
  route,
}: Props<Work>): ReactNode {
  const page = useBaseUrl(route);
  const [shared, setShared] = useState<{
    work: Work;
    link?: string;
    message: string;
  }>();

  async function share(): Promise<void> {
    let link: string | undefined;
    try {
      link = location.origin + page + encodeLink(stored, work);
      await navigator.clipboard.writeText(link);
      setShared({ work, link, message: "Link copied." });
    } catch (error) {
      setShared({
        work,
        link,
        message: link ? "Copy this link." : (error as Error).message,
      });
    }
  }

  const current = shared?.work === work ? shared : undefined;
  return (
    <>
      <Button onClick={share}>Share</Button>
      <span className={styles.shared}>
        <span role="status">{current?.message}</span>
        {current?.link && (
          <input
            aria-label="Share link"
            readOnly
            value={current.link}
            onFocus={(event) => event.target.select()}
          />
        )}
      </span>
    </>
  );
}
