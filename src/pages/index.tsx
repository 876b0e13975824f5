import Link from "@docusaurus/Link";
import Layout from "@theme/Layout";
import A from "@theme/MDXComponents/A";
import type { ReactNode } from "react";
import Cards, { type Card } from "../components/site/Home/Cards.tsx";
import styles from "../components/site/Home/page.module.css";
import Showcase from "../components/site/Home/Showcase.tsx";
import { VERSIONS } from "../reference/format/versions.ts";
import { series } from "../reference/format/wording.ts";

const PARTS: Card[] = [
  {
    to: "/spec/type/overview",
    title: "Types",
    text: "What a value's bytes mean: an integer, a struct, a mapping.",
  },
  {
    to: "/spec/pointer/overview",
    title: "Pointers",
    text: "Where those bytes are, even when that depends on other bytes.",
  },
  {
    to: "/spec/program/overview",
    title: "Programs",
    text: "Each instruction's source, the variables in scope, and the calls.",
  },
  {
    to: "/spec/info/overview",
    title: "Info and resources",
    text: "The sources, types and templates that a compilation's programs share.",
  },
];

const TOOLS: Card[] = [
  {
    to: "/playground/pointer",
    title: "Explain a pointer",
    text: "Step through its evaluation, and see each byte that it reads.",
  },
  {
    to: "/playground/solidity",
    title: "Debug your Solidity",
    text: "Compile, run and step in the page, with every state variable decoded.",
  },
  {
    to: "/playground/check",
    title: "Check a compiler's output",
    text: "Find the mistakes that pass schema validation, each with its remedy.",
  },
  {
    to: "/conformance/",
    title: "Test your implementation",
    text: "Download our test vectors, and run them from any language.",
  },
];

const BACKGROUND: Card[] = [
  {
    to: "/docs/background/goals",
    title: "Goals and non-goals",
    text: "What it is for, and how it compares with source maps and DWARF.",
  },
  {
    to: "/docs/background/status",
    title: "Status",
    text: "It is still a draft. See how stable each part is, and what may change.",
  },
  {
    to: "/docs/background/implementations",
    title: "Who emits and reads it",
    text: "The compilers and debuggers that support it, and how far.",
  },
  {
    to: "/docs/background/working-group",
    title: "The working group",
    text: "Where the format is developed, and how to propose a change.",
  },
];

export default function Home(): ReactNode {
  return (
    <Layout description="Learn and implement ethdebug/format, the debugging data format for EVM smart contracts: the spec, guides with working code, and tools that run in the page.">
      <main className={styles.page}>
        <h1>From EVM bytes back to source code</h1>
        <p className={styles.lead}>
          <b>ethdebug/format</b> is to smart contracts what DWARF is to native
          code. A compiler writes down where each variable lives and which
          source each instruction came from, so that a debugger{" "}
          <Link to="/docs/background/why-it-is-hard">need not guess</Link>.
        </p>
        <div className={styles.starts}>
          <Link className="button button--primary" to="/docs/start/debuggers">
            Start for debugger authors
          </Link>
          <Link className="button button--primary" to="/docs/start/compilers">
            Start for compiler authors
          </Link>
        </div>

        <Showcase />
        <p className={styles.aside}>
          This pointer template is solc's own, and these are the bytes that the
          contract stored.{" "}
          <Link to="/playground/pointer">Edit them in the playground</Link>.
        </p>

        <section className={styles.section}>
          <h2>Learn it in one sitting</h2>
          <p>
            The code that turns that pointer into those bytes is an evaluator,
            and a complete one takes about 250 lines. Our tutorial builds it one
            step at a time, and runs each step in the page. You need no
            knowledge of the format to begin.
          </p>
          <Link
            className="button button--primary"
            to="/docs/implementation-guides/write-an-evaluator/"
          >
            Write an evaluator
          </Link>
        </section>

        <Cards heading="The format has four parts" cards={PARTS} />
        <Cards heading="Tools to learn and test with" cards={TOOLS} />
        <Cards heading="Before you adopt the format" cards={BACKGROUND} />

        <section className={styles.section}>
          <h2>About this handbook</h2>
          <p>
            The format is the work of the{" "}
            <A href="https://github.com/ethdebug/format">
              ethdebug working group
            </A>
            . This is an independent site about its versions{" "}
            {series([...VERSIONS], "and")}. The{" "}
            <Link to="/spec/overview">spec pages</Link> are made from schemas
            that you can download, and the{" "}
            <Link to="/docs/implementation-guides/">implementation guides</Link>{" "}
            print the same tested code that runs the examples. They also say{" "}
            <Link to="/docs/start/debuggers#open">
              what the format leaves open
            </Link>
            , where a debugger still has to know a compiler's conventions.
          </p>
        </section>
      </main>
    </Layout>
  );
}
