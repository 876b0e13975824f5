// Runs the benchmarks in `suites/` against the built library, or only the named
// ones: `npm run bench -- pointers`. A missed target is marked, and fails nothing.
import { cpus } from "node:os";
import { filesIn } from "../src/plugins/files-in.ts";
import type { Figure } from "./measure.ts";

function line({ what, value, unit, target }: Figure): string {
  const shown = `${Number(value.toPrecision(3))} ${unit}`;
  const verdict =
    target === undefined
      ? ""
      : `${value <= target ? "within" : "OVER"} ${target} ${unit}`;
  return `  ${what.padEnd(62)}${shown.padStart(10)}  ${verdict}`.trimEnd();
}

async function main(names: string[]): Promise<void> {
  const suites = filesIn("bench/suites", ".ts").map((file) =>
    file.slice(0, -3),
  );
  const unknown = names.find((name) => !suites.includes(name));
  if (unknown)
    throw new Error(`no suite "${unknown}": there are ${suites.join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const suite of names.length > 0 ? names : suites) {
    console.log(suite);
    const { measure } = await import(`./suites/${suite}.ts`);
    for await (const figure of measure()) console.log(line(figure));
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
