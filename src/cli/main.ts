#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { addCheck } from "./check.ts";
import { addServe } from "./serve.ts";
import { addState } from "./state.ts";
import { tolerateClosedPipes, warnOfWrongCall } from "./terminal.ts";
import { addTest } from "./test.ts";
import { addUpgrade } from "./upgrade.ts";

const program = new Command("ethdebug-handbook")
  .description(
    "Tools for ethdebug/format, the debugging data format for EVM smart contracts.",
  )
  .configureOutput({ outputError: warnOfWrongCall })
  .exitOverride();
addServe(program);
addCheck(program);
addUpgrade(program);
addTest(program);
addState(program);
tolerateClosedPipes();

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  // Exit code 1 is kept for problems found in the input.
  process.exitCode = error.exitCode === 0 ? 0 : 2;
}
