import { useState, type ReactNode } from "react";
import Editor from "../Editor/index.tsx";

export default function SolidityPlayground(): ReactNode {
  const [text, setText] = useState("contract C {}\n");
  return <Editor label="Solidity source" value={text} onChange={setText} />;
}
