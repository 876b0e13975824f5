import { expose, proxy } from "comlink";
import { loadSolc, type WebSolc } from "web-solc";
import type { StandardOutput } from "../../reference/solidity/index.ts";
import { Workbench } from "./run/workbench.ts";

// web-solc starts a worker of its own inside this one. So solc's large output
// never passes through the page, and ending this worker ends both.
let solc: Promise<WebSolc>;

class Exposed extends Workbench {
  load(compiler: Blob): void {
    solc = compiler.text().then((text) => loadSolc(text));
  }

  override async debug(picked: number): ReturnType<Workbench["debug"]> {
    const session = await super.debug(picked);
    return session && proxy(session);
  }
}

// web-solc mixes up compiles that overlap. The engine sends one run at a time.
expose(new Exposed(async (input) => (await solc).compile(input) as Promise<StandardOutput>));
