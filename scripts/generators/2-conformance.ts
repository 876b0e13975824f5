// The downloads under /conformance.
import { CONFORMANCE_STATIC, files } from "../../conformance/files.ts";
import { writeIfChanged } from "../../src/plugins/shared/write-if-changed.ts";

export function generate(): void {
  for (const [name, file] of Object.entries(files)) {
    writeIfChanged(
      `${CONFORMANCE_STATIC}/conformance/${name}.json`,
      `${JSON.stringify(file, null, 2)}\n`,
    );
  }
}
