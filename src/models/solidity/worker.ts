// web-solc starts a worker of its own inside this one. So solc's large output
// never passes through the page, and ending this worker ends both.
import { expose, proxy } from "comlink";
import type { Solc } from "../../reference/solidity/index.ts";
import { browserSolc } from "./browser-solc.ts";
import { Workbench } from "./run/workbench.ts";

let solc: Solc;

class Exposed extends Workbench {
  load(compiler: Blob): void {
    solc = browserSolc(compiler);
  }

  override async debug(picked: number): ReturnType<Workbench["debug"]> {
    const session = await super.debug(picked);
    return session && proxy(session);
  }
}

expose(new Exposed((input) => solc(input)));
