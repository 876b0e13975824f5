import MDXComponents from "@theme-original/MDXComponents";
import {
  Before,
  FormatVersion,
  PageVersion,
  Since,
} from "../../components/site/versions/index.tsx";
import CodeBlock from "../../components/ui/CodeBlock/index.tsx";
import Table from "./Table.tsx";

/** What every MDX page may use without an import. Widgets are imported by their plugin. */
export default {
  ...MDXComponents,
  Before,
  CodeBlock,
  FormatVersion,
  PageVersion,
  Since,
  table: Table,
};
