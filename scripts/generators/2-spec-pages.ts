// The pages under /spec and the downloads under /schemas.
import {
  writeDownloads,
  writePages,
} from "../../src/plugins/spec-pages/write.ts";
import { bundleSchema } from "../../src/reference/format/index.ts";

export function generate(): void {
  writePages();
  writeDownloads(bundleSchema);
}
