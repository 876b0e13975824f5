import Link from "@docusaurus/Link";
import type { ReactNode } from "react";
import styles from "./page.module.css";

export interface Card {
  to: string;
  title: string;
  text: string;
}

export default function Cards({
  heading,
  cards,
}: {
  heading: string;
  cards: Card[];
}): ReactNode {
  return (
    <section className={styles.section}>
      <h2>{heading}</h2>
      <ul className={styles.cards}>
        {cards.map(({ to, title, text }) => (
          <li key={to}>
            <Link to={to}>{title}</Link>
            <p>{text}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
