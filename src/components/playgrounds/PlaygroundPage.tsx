import Layout from "@theme/Layout";
import type { ComponentType, ReactNode } from "react";
import Lazy from "../ui/Lazy/index.tsx";
import styles from "./styles.module.css";

interface Props {
  title: string;
  description: string;
  load: () => Promise<{ default: ComponentType }>;
  /** A sentence or two above the tool. */
  children: ReactNode;
}

/** The frame of a full-page tool. */
export default function PlaygroundPage({
  title,
  description,
  load,
  children,
}: Props): ReactNode {
  return (
    <Layout title={title} description={description}>
      <main className={styles.page}>
        <h1>{title}</h1>
        <p className={styles.lead}>{children}</p>
        <Lazy wanted load={load} props={{}}>
          <noscript>
            This tool runs in your browser, and needs JavaScript.
          </noscript>
        </Lazy>
      </main>
    </Layout>
  );
}
