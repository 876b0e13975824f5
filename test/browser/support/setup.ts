import { findBrowser } from "../../../scripts/browser.ts";

/** Finds or unpacks the browser once, before the workers start. */
export default async function setup() {
  process.env.TEST_BROWSER = JSON.stringify(await findBrowser());
}
