// A loader that changes nothing. The bundler cannot see what a remark plugin
// reads, so without this a cached page would keep an outdated verdict.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";

const FOLDERS = ["src/reference/format", "src/plugins/examples"];

export default function dependOnTheValidator(source) {
  if (!source.includes("schema=")) return source;
  for (const folder of FOLDERS) {
    for (const path of readdirSync(folder, { recursive: true })) {
      if (/(?<!\.test)\.ts$/.test(path))
        this.addDependency(resolve(folder, path));
    }
  }
  return source;
}
