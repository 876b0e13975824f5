import MDXComponents from "@theme-original/MDXComponents";
import Example from "../../components/Example/index.tsx";
import FormatVersion from "../../components/FormatVersion/index.tsx";
import PointerWidget from "../../components/PointerWidget/index.tsx";
import Resolver from "../../components/Resolver/index.tsx";
import ValueWidget from "../../components/ValueWidget/index.tsx";
import Table from "./Table.tsx";

/** What every MDX page may use without an import. */
export default {
  ...MDXComponents,
  Example,
  FormatVersion,
  PointerWidget,
  Resolver,
  ValueWidget,
  table: Table,
};
