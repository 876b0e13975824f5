import type { Problem } from "../problem.ts";
import type { Version } from "../versions.ts";
import { checkDeclared } from "./contexts.ts";
import { checkMeaning } from "./documents.ts";
import { collecting } from "./part.ts";
import { checkPointer, checkSharedTemplates } from "./pointers/index.ts";
import { noCoverage } from "./programs.ts";
import { followVersion, settingOf } from "./setting.ts";

/**
 * Applies the rules beyond the schemas to one variable and its resources, both
 * of which must be valid. Paths start with `/variable` or `/resources`.
 */
export function checkVariable(
  given: { variable: unknown; resources: unknown },
  version?: Version,
): Problem[] {
  const problems: Problem[] = [];
  const root = collecting(given, problems);
  const [variable, resources] = [root.get("variable")!, root.get("resources")!];
  const setting = settingOf(resources);
  followVersion(setting, version);
  checkDeclared(variable, setting);
  checkPointer(variable.get("pointer"), setting);
  const document = { schema: "info/resources", root: resources };
  checkMeaning(document, setting, noCoverage());
  checkSharedTemplates(setting);
  return problems;
}
