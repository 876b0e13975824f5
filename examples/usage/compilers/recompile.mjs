// node recompile.mjs out/build-info/ID.json > output.json
import { readFileSync } from "node:fs";
import solc from "solc";

const build = JSON.parse(readFileSync(process.argv[2], "utf8"));
if (!build.input) stop("This has no input. Build with build_info = true.");

// forge adds fields of its own to the input, which solc would refuse.
const { language, sources, settings } = build.input;
const CODES = ["bytecode", "deployedBytecode"];
const outputs = [
  "ethdebug.compilation",
  "ethdebug.resources",
  "abi",
  "storageLayout",
  "transientStorageLayout",
  "evm.methodIdentifiers",
  "evm.deployedBytecode.immutableReferences",
  ...CODES.flatMap((code) => [
    `evm.${code}.ethdebug`,
    `evm.${code}.object`,
    `evm.${code}.sourceMap`,
    `evm.${code}.functionDebugData`,
    `evm.${code}.linkReferences`,
  ]),
];
const input = {
  language,
  sources,
  settings: {
    ...settings,
    viaIR: true,
    experimental: true,
    debug: { ...settings.debug, debugInfo: ["ast-id", "location"] },
    outputSelection: { "*": { "": ["ast"], "*": outputs } },
  },
};
const output = JSON.parse(solc.compile(JSON.stringify(input)));
const error = output.errors?.find(({ severity }) => severity === "error");
if (error) stop(error.formattedMessage);

// Debug data is true only of the exact bytes that it was made for.
let compared = 0;
for (const [path, contracts] of Object.entries(build.output?.contracts ?? {}))
  for (const [name, { evm }] of Object.entries(contracts))
    for (const code of CODES) {
      const built = evm?.[code]?.object?.replace(/^0x/, "");
      if (!built) continue;
      if (built !== output.contracts[path][name].evm[code].object)
        stop(`The ${code} of ${path}:${name} differs from forge's.`);
      compared++;
    }
if (compared === 0) stop("This build has no bytecode to compare with.");
console.error(`All ${compared} bytecodes match.`);
console.log(JSON.stringify(output));

function stop(message) {
  console.error(message);
  process.exit(1);
}
