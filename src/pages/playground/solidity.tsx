import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import PlaygroundPage from "../../components/playgrounds/PlaygroundPage.tsx";

const load = () => import("../../components/playgrounds/solidity/index.tsx");

export default function SolidityPlayground(): ReactNode {
  return (
    <PlaygroundPage
      title="Solidity playground"
      description="Compile and run Solidity in your browser, step through a call, and see every state variable decoded through ethdebug."
      load={load}
    >
      Call a contract, and step through the call with its state decoded from{" "}
      <Link to="/spec/overview">ethdebug data</Link>. Nothing that you type
      leaves your browser.
    </PlaygroundPage>
  );
}
