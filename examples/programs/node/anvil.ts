import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

const PACKAGE = "@foundry-rs/anvil@1.7.1";

export type Ask = <Result>(
  method: string,
  ...params: unknown[]
) => Promise<Result>;

/** Runs a job against a new anvil, which listens on a free port of the loopback interface. */
export async function withAnvil(
  flags: string[],
  job: (ask: Ask) => Promise<void>,
): Promise<void> {
  const anvil = spawn(
    "npx",
    ["--yes", PACKAGE, "--host", "127.0.0.1", "--port", "0", ...flags],
    // npx starts anvil through other processes. In a group, they can be stopped together.
    { detached: true, stdio: ["ignore", "pipe", "inherit"] },
  );
  const stop = (): void => {
    if (anvil.exitCode === null) process.kill(-anvil.pid!);
  };
  process.once("SIGINT", stop);
  try {
    const address = await new Promise<string>((resolve, reject) => {
      anvil.once("exit", () => reject(new Error(`${PACKAGE} did not start`)));
      createInterface(anvil.stdout).on("line", (line) => {
        const found = /Listening on (127\.0\.0\.1:\d+)/.exec(line);
        if (found) resolve(found[1]);
      });
    });
    await job(clientOf(`http://${address}`));
  } finally {
    process.off("SIGINT", stop);
    stop();
  }
}

function clientOf(url: string): Ask {
  return async (method, ...params) => {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    });
    const { result, error } = await response.json();
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
}
