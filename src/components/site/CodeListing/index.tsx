import Link from "@docusaurus/Link";
import useBrokenLinks from "@docusaurus/useBrokenLinks";
import type { CSSProperties, ReactNode } from "react";
import type {
  ListingData,
  ListingLine,
  ListingToken,
} from "../../../models/code-listing.ts";
import CopyButton from "../../ui/CopyButton.tsx";
import styles from "./styles.module.css";

/** Shows what `src/plugins/listings` made of a page's `<CodeListing>`. */
export default function CodeListing({
  listing,
}: {
  listing: ListingData;
}): ReactNode {
  const { id, file, name, lines } = listing;
  useBrokenLinks().collectAnchor(id);

  const heading = headingOf(listing);
  const numbers = lines.flatMap(({ number }) => number ?? []);
  const digits = numbers.length > 0 ? `${Math.max(...numbers)}`.length : 0;
  return (
    <figure
      id={id}
      className={styles.listing}
      data-file={file}
      data-declaration={name}
    >
      <figcaption className={styles.caption}>
        <span className={styles.labels}>
          {heading && <strong>{heading}</strong>}{" "}
          <a className={styles.path} href={`#${id}`}>
            {file}
            {rangeOf(numbers)}
          </a>
        </span>
        <CopyButton text={lines.map(textOf).join("\n")} />
      </figcaption>
      <pre
        className={styles.code}
        style={{ "--digits": digits } as CSSProperties}
        tabIndex={0}
        role="group"
        aria-label={`Code of ${name ?? file}`}
      >
        <code>
          {lines.map((line, index) => (
            <span
              key={index}
              className={digits > 0 ? styles.line : undefined}
              data-line={line.number}
            >
              {line.added ? (
                <ins>{line.tokens.map(renderToken)}</ins>
              ) : (
                line.tokens.map(renderToken)
              )}
              {"\n"}
            </span>
          ))}
        </code>
      </pre>
    </figure>
  );
}

function headingOf({
  name,
  title,
  usage,
  signature,
}: ListingData): string | undefined {
  if (usage) return title ? `Usage example: ${title}` : "Usage example";
  return title ?? (signature ? `${name} (signature)` : name);
}

function rangeOf(numbers: number[]): string {
  if (numbers.length === 0) return "";
  const [first, last] = [Math.min(...numbers), Math.max(...numbers)];
  return first === last ? `:${first}` : `:${first}–${last}`;
}

const textOf = ({ tokens }: ListingLine): string =>
  tokens.map(({ text }) => text).join("");

function renderToken(
  { text, color, href }: ListingToken,
  key: number,
): ReactNode {
  if (href) {
    return (
      <Link key={key} to={href} style={{ color }}>
        {text}
      </Link>
    );
  }
  return color ? (
    <span key={key} style={{ color }}>
      {text}
    </span>
  ) : (
    text
  );
}
