import type { CompileOptions } from "../compile.ts";
import { DEFAULT_EVM_VERSION, EVM_VERSIONS } from "../evm/world.ts";

type RejectSetting = (message: string) => never;

/** Applies one setting to the options. Returns the reason if it rules the test out. */
export function applySetting(
  options: CompileOptions,
  [name, value]: [string, string],
  fail: RejectSetting,
): string | undefined {
  const oneOf = <Choice extends string>(...choices: Choice[]): Choice =>
    choices.find((choice) => choice === value) ??
    fail(`${name} is one of ${choices.join(", ")}, not "${value}"`);
  const { evmVersion = DEFAULT_EVM_VERSION } = options;
  const isOn = (): boolean => oneOf("true", "false") === "true";
  switch (name) {
    case "optimize":
      options.optimizer = { ...options.optimizer, enabled: isOn() };
      return;
    case "optimize-yul":
      options.optimizer = { enabled: false, ...options.optimizer, yul: isOn() };
      return;
    case "revertStrings":
      options.revertStrings = oneOf(
        "default",
        "strip",
        "debug",
        "verboseDebug",
      );
      return;
    case "EVMVersion":
      if (allows(value, evmVersion, fail)) return;
      return `it needs EVM version ${value}, and tests run on ${evmVersion}`;
    case "compileViaYul":
      if (oneOf("true", "false", "also") !== "false") return;
      return "it needs the legacy pipeline, and tests compile via IR";
    case "ABIEncoderV1Only":
      if (!isOn()) return;
      return "it needs the first ABI coder, and tests compile via IR";
    case "bytecodeFormat":
      if (value.split(/ *, */).includes("legacy")) return;
      return `it needs the bytecode format ${value}`;
    case "allowNonExistingFunctions":
      isOn();
      return;
    default:
      return `the setting "${name}" is not one that we run`;
  }
}

function allows(
  constraint: string,
  version: string,
  fail: RejectSetting,
): boolean {
  const [, relation, name] = /^([<>]=?|=|) *(.*)$/s.exec(constraint)!;
  const versions = [...EVM_VERSIONS, "amsterdam", "@future"];
  const theirs = versions.indexOf(
    name === "current" ? DEFAULT_EVM_VERSION : name,
  );
  if (theirs < 0)
    fail(
      `"${name}" is not an EVM version: use one of ${EVM_VERSIONS.join(", ")}`,
    );
  const ours = versions.indexOf(version);
  return (relation || "=").includes(
    ours < theirs ? "<" : ours > theirs ? ">" : "=",
  );
}
