import A from "@theme-original/MDXComponents/A";
import IconExternalLink from "@theme/Icon/ExternalLink";
import type { Props } from "@theme/MDXComponents/A";
import { Children, type ReactNode } from "react";

export default function MDXA(props: Props): ReactNode {
  if (!/^(https?:)?\/\//.test(props.href ?? "")) return <A {...props} />;
  // An address that is longer than a line breaks anywhere, even before the
  // icon's padding. So its last letter is tied to the icon.
  const parts = Children.toArray(props.children);
  const last = parts.pop();
  const letter = (typeof last === "string" && /[!-~]$/.exec(last)?.[0]) || "";
  return (
    <A {...props}>
      {parts}
      {letter ? String(last).slice(0, -1) : last}
      <span style={{ whiteSpace: "nowrap" }}>
        {letter}
        <IconExternalLink />
      </span>
    </A>
  );
}
