import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import PlaygroundPage from "../../components/playgrounds/PlaygroundPage.tsx";
import { RULES_ROUTE } from "../../reference/format/rule-page.ts";

const load = () => import("../../components/playgrounds/checker/index.tsx");

export default function CheckPlayground(): ReactNode {
  return (
    <PlaygroundPage
      title="Checker"
      description="Check a compiler's ethdebug output against the schemas, and for the mistakes that no schema can find."
      load={load}
    >
      Check ethdebug data against the schemas and the{" "}
      <Link to={RULES_ROUTE}>rules</Link> that no schema can state. Your files
      never leave your browser.
    </PlaygroundPage>
  );
}
