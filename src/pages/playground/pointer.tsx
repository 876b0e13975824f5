import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import PlaygroundPage from "../../components/playgrounds/PlaygroundPage.tsx";

const load = () => import("../../components/playgrounds/pointer/index.tsx");

export default function PointerPlayground(): ReactNode {
  return (
    <PlaygroundPage
      title="Pointer playground"
      description="Evaluate an ethdebug pointer against a machine state, see its bytes, and step through how they were found."
      load={load}
    >
      Edit a <Link to="/spec/pointer/overview">pointer</Link> and see the bytes
      that it finds. The presets use templates that solc emitted, on storage
      that its bytecode wrote. Nothing that you type leaves your browser.
    </PlaygroundPage>
  );
}
