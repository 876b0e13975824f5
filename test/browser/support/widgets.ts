import { expect, visit } from "./test.ts";

const GUIDES = "/docs/implementation-guides";

/**
 * One of each kind of widget: the button that wakes it, if it sleeps, and what
 * it announces once it has computed a result.
 */
export const WIDGETS = [
  {
    name: "example editor",
    route: "/spec/type/complex/struct",
    selector: "[data-widget=example]",
    wake: "Edit",
    says: /valid/i,
    worker: false,
  },
  {
    name: "pointer explainer",
    route: "/spec/pointer/collection/list",
    selector: "[data-widget=pointer]",
    wake: "Edit",
    says: /3 regions/,
    worker: true,
  },
  {
    name: "value widget",
    route: `${GUIDES}/values/`,
    selector: "[data-widget=value]",
    wake: "Edit",
    says: /Decoded\./,
    worker: true,
  },
  {
    name: "resolver",
    route: "/spec/info/concepts",
    selector: "[data-widget=resolver]",
    wake: "Edit",
    says: /Decoded: 1234/,
    worker: true,
  },
  {
    name: "Pebble editor",
    route: `${GUIDES}/compilers/`,
    selector: "[data-widget=pebble]",
    wake: "Edit",
    says: /Step \d+ of/,
    worker: true,
  },
  {
    name: "tutorial step",
    route: `${GUIDES}/write-an-evaluator/regions`,
    selector: "[data-widget=evaluator]",
    wake: "Edit and run",
    says: /vectors of draft\.3 pass/,
    worker: true,
  },
  {
    name: "program viewer",
    route: "/spec/program/overview",
    selector: "[data-widget=program]",
    wake: "Step through",
    says: /Step \d+ of/,
    worker: true,
  },
  {
    name: "viewer of a node's trace",
    route: `${GUIDES}/programs/node-traces`,
    selector: "[data-widget=node]",
    wake: "Step through",
    says: /Step \d+ of/,
    worker: true,
  },
];

export async function findWidget(page, { route, selector, wake, says }) {
  await visit(page, route);
  const root = page.locator(selector).first();
  return {
    root,
    wake: () => root.getByRole("button", { name: wake }).first().press("Enter"),
    async announces() {
      await root.locator(".cm-editor, [type=range]").first().waitFor();
      await expect(
        root.getByRole("status").filter({ hasText: says }).first(),
      ).toBeVisible();
    },
  };
}
