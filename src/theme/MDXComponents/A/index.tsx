import A from "@theme-original/MDXComponents/A";
import IconExternalLink from "@theme/Icon/ExternalLink";
import type { Props } from "@theme/MDXComponents/A";
import type { ReactNode } from "react";

export default function MDXA({ children, ...props }: Props): ReactNode {
  return (
    <A {...props}>
      {children}
      {/^(https?:)?\/\//.test(props.href ?? "") && <IconExternalLink />}
    </A>
  );
}
