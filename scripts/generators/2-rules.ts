// The page of the checker's rules.
import { rulesPage } from "../../src/plugins/rules/page.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";
import { ruleExamples, rules } from "../../src/reference/format/index.ts";

export function generate(): void {
  writeIfChanged("docs/reference/rules.mdx", rulesPage(rules, ruleExamples));
}
