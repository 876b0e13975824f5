// Writes the files that are derived from others and kept out of git. Each
// module in `generators/` exports `generate()`. They run in the order of their
// names and are imported one by one, since a later one may import the output
// of an earlier one.
import { readdirSync } from "node:fs";

async function main(): Promise<void> {
  for (const file of readdirSync("scripts/generators").sort()) {
    const { generate } = await import(`./generators/${file}`);
    await generate();
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
