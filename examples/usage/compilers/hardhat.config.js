const outputs = [
  "ethdebug.compilation",
  "ethdebug.resources",
  "evm.bytecode.ethdebug",
  "evm.deployedBytecode.ethdebug",
  // Not ethdebug, but a debugger recovers variables and calls from them.
  "storageLayout",
  "transientStorageLayout",
  "evm.bytecode.functionDebugData",
  "evm.deployedBytecode.functionDebugData",
];

const profile = (optimize) => ({
  version: "0.8.39",
  settings: {
    viaIR: true,
    experimental: true,
    optimizer: { enabled: optimize },
    debug: { debugInfo: ["ast-id", "location"] },
    outputSelection: { "*": { "*": outputs } },
  },
});

export default {
  solidity: {
    profiles: { default: profile(false), production: profile(true) },
  },
};
