import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import PlaygroundPage from "../../components/PlaygroundPage/index.tsx";

const load = () => import("../../components/SolidityPlayground/index.tsx");

export default function SolidityPlayground(): ReactNode {
  return (
    <PlaygroundPage
      title="Solidity playground"
      description="Compile and run Solidity in your browser, step through a call, and see every state variable decoded through ethdebug."
      load={load}
    >
      Compile a contract, call it, and step through the call with its state
      decoded from <Link to="/spec/overview">ethdebug data</Link>. The compiler
      and the EVM run in your browser, and nothing that you type leaves it.
    </PlaygroundPage>
  );
}
