import { loadSolc, type WebSolc } from "web-solc";
import type {
  Solc,
  StandardInput,
  StandardOutput,
} from "../../reference/solidity/index.ts";

/**
 * web-solc, given the compiler's file. It mixes up compiles that overlap, so
 * wait for each one before starting the next.
 */
export function browserSolc(compiler: Blob): Solc {
  const script = loadOnce(URL.createObjectURL(compiler));
  let running: WebSolc | undefined;
  return async (input) => {
    running ??= await loadSolc(script);
    try {
      return await compileOrThrow(running, input);
    } catch (error) {
      // It crashed, and its memory cannot be trusted.
      running.stopWorker();
      running = undefined;
      throw error;
    }
  };
}

async function compileOrThrow(
  solc: WebSolc,
  input: StandardInput,
): Promise<StandardOutput> {
  // web-solc types `sources` as a list, which it is not.
  const output = (await solc.compile(input)) as unknown as StandardOutput;
  // None of solc's own errors has this type: web-solc gives it to what solc threw.
  const thrown = output.errors?.find(({ type }) => type === "Error");
  if (thrown) throw new Error(thrown.message);
  return output;
}

/**
 * web-solc runs its script again for each compile, with a new `Module`. The
 * compiler declares global classes, so it can run only once. This script
 * lends the first `Module` to the later ones, and frees the last output.
 */
function loadOnce(url: string): string {
  return `
    if (self.loadedModule) {
      Object.assign(Module, loadedModule);
      Module = loadedModule;
      Module._solidity_reset();
    } else {
      self.loadedModule = Module;
      importScripts(${JSON.stringify(url)});
    }`;
}
