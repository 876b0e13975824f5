// What lets one page of the spec show any version of the format.
import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import { isBefore, knownVersion } from "../../../reference/format/versions.ts";
import {
  chooseVersion,
  useIsSpecPage,
  useVersion,
} from "../../ui/useVersion.ts";
import VersionSelect from "../../ui/VersionSelect.tsx";
import styles from "./styles.module.css";

/** The version that the page shows. */
export function FormatVersion(): ReactNode {
  return useVersion();
}

interface Props {
  version: string;
  children: ReactNode;
}

/** Text that holds in this version and later ones. */
export function Since({ version, children }: Props): ReactNode {
  return isBefore(useVersion(), knownVersion(version)) ? null : children;
}

/** Text that holds in the versions before this one. */
export function Before({ version, children }: Props): ReactNode {
  return isBefore(useVersion(), knownVersion(version)) ? children : null;
}

function Switch({ className }: { className: string }): ReactNode {
  return (
    <VersionSelect
      label="Version"
      value={useVersion()}
      onChange={chooseVersion}
      className={`${className} needs-script`}
    />
  );
}

/** In the navbar, the switch is at hand from any place in a page. */
export function NavbarSwitch({ mobile }: { mobile?: boolean }): ReactNode {
  return useIsSpecPage() && !mobile && <Switch className={styles.navbar} />;
}

/** Heads each page of the spec. It has the switch where the navbar has no room. */
export function PageVersion(): ReactNode {
  return (
    <span className={styles.page}>
      <span className={styles.wide}>
        Version <FormatVersion />
      </span>
      <Switch className={styles.narrow} />
      <Link to="/spec/differences">What differs between drafts</Link>
    </span>
  );
}
