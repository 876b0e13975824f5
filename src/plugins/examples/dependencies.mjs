// A loader that changes nothing. The bundler cannot see what a remark plugin
// reads, so without this a cached page would keep an outdated verdict or result.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";

/** What a page depends on, by a sign in its text. */
const FOLDERS = [
  [/schema=/, ["src/reference/format", "src/plugins/examples"]],
  [
    /state=|<PointerWidget|^```\w+ scenario/m,
    [
      "src/reference/format",
      "src/reference/pointers",
      "src/plugins/pointer-widgets",
      "src/components/PointerWidget",
      "spec/pointer/states",
    ],
  ],
  [/<PointerWidget file=/, [".generated/pebble/scenarios"]],
  [
    /<ValueWidget|^```\w+ value/m,
    [
      "src/reference/format",
      "src/reference/pointers",
      "src/reference/values",
      "src/plugins/value-widgets",
    ],
  ],
  [/<ProgramViewer/, ["src/plugins/program-viewers"]],
];

export default function dependOnWhatRuns(source) {
  const folders = FOLDERS.flatMap(([sign, folders]) =>
    sign.test(source) ? folders : [],
  );
  for (const folder of new Set(folders)) {
    for (const path of readdirSync(folder, { recursive: true })) {
      if (/(?<!\.test)\.(ts|json|yaml)$/.test(path))
        this.addDependency(resolve(folder, path));
    }
  }
  return source;
}
