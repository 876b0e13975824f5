import type { ComponentProps, ReactNode } from "react";
import CodeBlock from "../../components/ui/CodeBlock/index.tsx";

interface Props extends ComponentProps<"code"> {
  /** What `src/plugins/code-colors` gives a fence, as JSON. Inline code has none. */
  colors?: string;
}

export default function MDXCode({ colors, ...props }: Props): ReactNode {
  // Markdown ends a fence's text with a line break, and inline code has none.
  const written = String(props.children ?? "");
  const text = written.replace(/\n$/, "");
  if (colors === undefined) {
    if (text === written) return <code {...props} />;
    throw new Error(
      `This fence is in imported MDX, so it got no colours. Write it with codeBlock() of src/plugins/code-colors/:\n${text}`,
    );
  }
  return (
    <CodeBlock text={text} colors={JSON.parse(colors)} title={props.title} />
  );
}
