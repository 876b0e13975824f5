import { InvalidArgumentError, Option, type Command } from "commander";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { isIPv6, type AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SITE = fileURLToPath(new URL("../../build", import.meta.url));

interface ServeFlags {
  port: number;
  host: string;
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the handbook")
    .addOption(
      new Option("--port <number>", "the port to listen on; 0 picks a free one")
        .env("PORT")
        .default(3000)
        .argParser(parsePort),
    )
    .option("--host <name>", "the address to listen on", parseHost, "127.0.0.1")
    .action(serve);
}

async function serve(options: ServeFlags, command: Command): Promise<void> {
  if (!existsSync(join(SITE, "index.html")))
    command.error("error: the site is not built: run `npm run build` first");
  const { baseUrlOf, createSiteServer } = await import("./site-server.ts");
  const server = createSiteServer(SITE).listen(options.port, options.host);
  try {
    await once(server, "listening");
  } catch (error) {
    command.error(`error: ${explain(error as NodeJS.ErrnoException, options)}`);
  }
  const { port } = server.address() as AddressInfo;
  const host = isIPv6(options.host) ? `[${options.host}]` : options.host;
  console.log(
    `Serving the handbook at http://${host}:${port}${baseUrlOf(SITE)}`,
  );
}

function explain(
  error: NodeJS.ErrnoException,
  { port, host }: ServeFlags,
): string {
  switch (error.code) {
    case "EADDRINUSE":
      return `port ${port} is already in use: stop what is using it, or choose another with --port or PORT`;
    case "EACCES":
      return `you may not listen on port ${port}: choose one above 1023 with --port or PORT`;
    default:
      return `cannot listen on ${JSON.stringify(host)} (${error.code}): --host must be an address of this machine`;
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

/** Node takes an empty host to mean every address, which nobody asked for. */
function parseHost(text: string): string {
  if (text.trim() !== "") return text;
  throw new InvalidArgumentError("A host is a name or an address.");
}
