// A loader that changes nothing. The bundler cannot see what a remark plugin
// reads, so without this a cached page would keep an outdated verdict or result.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";

const STATES = "spec/pointer/states";

export default function dependOnWhatRuns(source) {
  // The stamp changes with the code, the schemas and all that is made of them.
  this.addDependency(resolve(".generated/stamp.json"));
  // These two also change while `npm run dev` runs.
  this.addDependency(resolve(".generated/schemas.mjs"));
  for (const name of readdirSync(STATES))
    this.addDependency(resolve(STATES, name));
  return source;
}
