import MDXComponents from "@theme-original/MDXComponents";
import FormatVersion from "../../components/site/FormatVersion.tsx";
import "./bash.ts";
import Table from "./Table.tsx";

/** What every MDX page may use without an import. Widgets are imported by their plugin. */
export default { ...MDXComponents, FormatVersion, table: Table };
