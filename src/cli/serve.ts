import { InvalidArgumentError, Option, type Command } from "commander";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const SITE = fileURLToPath(new URL("../../build", import.meta.url));

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the handbook")
    .addOption(
      new Option("--port <number>", "the port to listen on")
        .env("PORT")
        .default(3000)
        .argParser(parsePort),
    )
    .option("--host <name>", "the address to listen on", "127.0.0.1")
    .action(({ port, host }: { port: number; host: string }) => {
      createServer(sirv(SITE)).listen(port, host, () =>
        console.log(`Serving the handbook at http://${host}:${port}/`),
      );
    });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}
