import useDocusaurusContext from "@docusaurus/useDocusaurusContext";
import type { ReactNode } from "react";

/** Read from the site's config, since importing the library would bring its schemas along. */
export default function FormatVersion(): ReactNode {
  return useDocusaurusContext().siteConfig.customFields!
    .formatVersion as string;
}
