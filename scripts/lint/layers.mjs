// What each folder may import beside itself. A file belongs to the longest
// name that it is under, and a file under none may import nothing.
const reference = (...names) => names.map((name) => `src/reference/${name}`);
const components = (...names) => names.map((name) => `src/components/${name}`);

const LIBRARY = reference(
  "format",
  "pointers",
  "values",
  "programs",
  "solidity",
);
const MODELS = [...LIBRARY, "src/models", "src/css", ".generated"];
const PAGES = [...MODELS, "src/components"];

export const LAYERS = {
  "src/reference/format": [".generated"],
  "src/reference/pointers": reference("format"),
  "src/reference/values": reference("format", "pointers"),
  "src/reference/programs": reference("format", "pointers"),
  "src/reference/solidity": LIBRARY,
  "src/cli": LIBRARY,
  "src/css": [],
  "src/models": [
    ...MODELS,
    "examples/pebble",
    "examples/contracts",
    "examples/evaluator",
  ],
  "src/components/ui": MODELS,
  "src/components/views": [...MODELS, ...components("ui")],
  "src/components/widgets": [
    ...MODELS,
    ...components("ui", "views"),
    "examples/pebble",
  ],
  "src/components/playgrounds": [...MODELS, ...components("ui", "views")],
  "src/components/site": [
    ...MODELS,
    ...components("ui", "views", "widgets"),
    "conformance",
  ],
  "src/pages": PAGES,
  "src/theme": PAGES,
  "src/plugins": [...MODELS, "src/cli/solc.ts", "examples", "conformance"],
  "examples/pebble": LIBRARY,
  "examples/decoder": LIBRARY,
  "examples/evaluator": reference("format"),
  "examples/usage": [...LIBRARY, "src/cli/solc.ts", "examples/programs/node"],
  "examples/programs": [...MODELS, "src/cli/solc.ts", "examples/pebble"],
  conformance: MODELS,
  scripts: ["src/plugins", "src/cli", "node_modules"],
  ".ci": ["dist"],
  bench: [
    ...MODELS,
    "src/cli",
    "src/plugins/files-in.ts",
    "scripts",
    "examples/programs/node",
  ],
};
