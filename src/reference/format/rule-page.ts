/** The page of the handbook that explains the checker's rules. */
export const RULES_ROUTE = "/docs/reference/rules";

export function ruleRoute(rule: string): string {
  return `${RULES_ROUTE}#${rule}`;
}
