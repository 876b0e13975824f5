import type { Props } from "@theme/Footer/Copyright";
import A from "@theme/MDXComponents/A";
import type { ReactNode } from "react";

/** The footer's text is plain but for `<a href="URL">`, which becomes a link like any other. */
export default function FooterCopyright({ copyright }: Props): ReactNode {
  return (
    <div className="footer__copyright">
      {copyright.split(/(<a .*?<\/a>)/).map((piece, key) => {
        const link = /^<a href="(.*?)">(.*)<\/a>$/.exec(piece);
        return link ? (
          <A key={key} href={link[1]} style={{ textDecoration: "underline" }}>
            {link[2]}
          </A>
        ) : (
          piece
        );
      })}
    </div>
  );
}
