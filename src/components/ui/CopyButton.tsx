import { useEffect, useState, type ReactNode } from "react";
import Button from "./Button.tsx";

interface Props {
  /** The text, or a function for text that is costly to make. */
  text: string | (() => string);
  label?: string;
}

export default function CopyButton({ text, label = "Copy" }: Props): ReactNode {
  const [outcome, setOutcome] = useState<string>();

  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(
        typeof text === "string" ? text : text(),
      );
      setOutcome("Copied");
    } catch {
      setOutcome("The browser refused to copy");
    }
  }

  return (
    <Button onClick={copy}>
      <span aria-live="polite">{outcome ?? label}</span>
    </Button>
  );
}
