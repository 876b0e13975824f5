import { BLANK, CHECKER, storedCheckWork } from "../../models/checker/work.ts";
import { encodeLink } from "../../models/sharing/link.ts";
import {
  check,
  type ProblemGroup,
  type Rule,
  type RuleExample,
} from "../../reference/format/index.ts";
import { codeBlock } from "../code-colors/code-block.ts";
import { blocks, code, toMdx } from "../mdx/markdown.ts";

const TOPICS: Record<Rule["topic"], string> = {
  input: "Reading the input",
  schema: "Schemas",
  pointers: "Pointers",
  references: "Types and sources",
  programs: "Programs",
  versions: "Versions",
};

const HEAD = `import Link from "@docusaurus/Link";`;

/** The body of the page of rules, as MDX. Throws if an example does not get the verdict that it claims. */
export function rulesPage(
  rules: Readonly<Record<string, Rule>>,
  examples: Readonly<Partial<Record<string, RuleExample>>>,
): string {
  const topics = Object.entries(TOPICS).map(([topic, title]) =>
    blocks(
      `## ${title} {/* #topic-${topic} */}`,
      ...Object.entries(rules)
        .filter(([, rule]) => rule.topic === topic)
        .map(([name, rule]) => section(name, rule, examples[name])),
    ),
  );
  return `${blocks(HEAD, ...topics)}\n`;
}

function section(name: string, rule: Rule, example?: RuleExample): string {
  const severity = rule.severity === "error" ? "Error" : "Warning";
  return blocks(
    `### ${name} {/* #${name} */}`,
    `**${severity}.** ${toMdx(rule.summary)}`,
    rule.ruling &&
      `_This rests on [a ruling of ours](/docs/reference/rulings#${rule.ruling}), not on the format's word._`,
    `**Remedy.** ${toMdx(rule.remedy)}`,
    example && pair(name, example),
  );
}

function pair(name: string, example: RuleExample): string {
  const { line, column, message } = verify(name, example);
  return blocks(
    conditions(example),
    listing("Fails", example.failing),
    `> Line ${line}, column ${column}: ${toMdx(message)}`,
    listing("Passes", example.passing),
    tryIt(name, example),
  );
}

function verify(name: string, example: RuleExample): ProblemGroup {
  const problemsOf = (content: string): ProblemGroup[] =>
    check([{ name: "example", content }], example.options).files[0].problems;
  const [stray] = problemsOf(example.passing);
  if (stray)
    throw new Error(
      `The passing example of the rule ${name} breaks ${stray.rule}: ${stray.message}`,
    );
  const problem = problemsOf(example.failing).find(({ rule }) => rule === name);
  if (!problem)
    throw new Error(
      `The failing example of the rule ${name} does not break it.`,
    );
  return problem;
}

function conditions({ options = {} }: RuleExample): string {
  const limits = Object.entries(options.limits ?? {});
  return [
    options.schema && `With ${code(`--schema ${options.schema}`)}:`,
    ...limits.map(
      ([key, value]) => `With the limit ${code(key)} lowered to ${value}:`,
    ),
  ]
    .filter(Boolean)
    .join(" ")
    .replaceAll(": With", ", and with");
}

function listing(title: string, text: string): string {
  if (text.trim() === "") return `**${title}:** an empty file.`;
  // Unicode has a picture of each control character.
  const shown = text.replace(/(?![\n\t])\p{Cc}/gu, (sign) =>
    String.fromCharCode(0x2400 + sign.charCodeAt(0)),
  );
  const language = /^\s*[{[]\s*"/.test(text) ? "json" : "yaml";
  return codeBlock(language, shown, title);
}

/** The checker's page has no setting for limits, and takes blank text for no input. */
function tryIt(
  name: string,
  { failing, options }: RuleExample,
): string | false {
  if (options?.limits || failing.trim() === "") return false;
  const work = { ...BLANK, text: failing, schema: options?.schema ?? "" };
  const to = CHECKER + encodeLink(storedCheckWork, work);
  // A share link's fragment is no anchor.
  return `<p><Link to="${to}" data-noBrokenLinkCheck>Try ${name} in the checker</Link></p>`;
}
