import Head from "@docusaurus/Head";
import italic from "@fontsource-variable/ibm-plex-sans/files/ibm-plex-sans-latin-wght-italic.woff2";
import sans from "@fontsource-variable/ibm-plex-sans/files/ibm-plex-sans-latin-wght-normal.woff2";
import mono from "@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-400-normal.woff2";
import boldMono from "@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-600-normal.woff2";
import serif from "@fontsource/ibm-plex-serif/files/ibm-plex-serif-latin-500-normal.woff2";
import type { ReactNode } from "react";

/** Asks for the faces of `src/css/fonts.css` at once, so that they are there for the first layout. */
export default function Root({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <Head>
        {[sans, mono, serif, boldMono, italic].map((href) => (
          <link
            key={href}
            rel="preload"
            as="font"
            type="font/woff2"
            crossOrigin="anonymous"
            href={href}
          />
        ))}
      </Head>
      {children}
    </>
  );
}
