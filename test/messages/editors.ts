// Types a text into each editor that can take it, and gives what that editor says.
import { review } from "../../src/models/example/review.ts";
import { evaluateScenario } from "../../src/models/pointer/check-scenario.ts";
import { resolve } from "../../src/models/resolver/resolve.ts";
import { decodeScenario } from "../../src/models/value/scenario.ts";
import {
  check,
  LATEST_VERSION,
  parseText,
} from "../../src/reference/format/index.ts";

const SOUND = {
  type: { kind: "uint", bits: 256 },
  pointer: { location: "storage", slot: 0 },
  templates: {},
  state: { stack: ["0x01"] },
};

/** For what can be part of a scenario: how it goes in, and its path there. */
const PARTS = {
  "pointer/expression": [
    (slot) => ({ pointer: { location: "storage", slot } }),
    "/pointer/slot",
  ],
  pointer: [(pointer) => ({ pointer }), "/pointer"],
  "pointer/template": [
    (cell) => ({ pointer: { template: "cell" }, templates: { cell } }),
    "/templates/cell",
  ],
  type: [(type) => ({ type }), "/type"],
  state: [(state) => ({ state }), "/state"],
};

async function playground(scenario) {
  const { problems, report } = await evaluateScenario(scenario, {});
  const said = problems.map(({ part, path, message }) => ({
    path: `/${part}${path}`,
    message,
  }));
  if (!report?.error) return said;
  const { position, reason } = report.error;
  const home = position.template
    ? `/templates/${position.template}`
    : "/pointer";
  return [...said, { path: home + position.path, message: reason }];
}

async function valueWidget(scenario) {
  return (await decodeScenario(scenario)).faults;
}

async function resolver({ type, pointer, templates, state }) {
  const schema = "ethdebug/format/info/resources";
  const ethdebug = { schema, version: LATEST_VERSION };
  const { faults } = await resolve({
    variable: { type, pointer },
    resources: { ethdebug, types: {}, pointers: templates },
    state,
  });
  return faults.map(({ path, message }) => ({
    path: path
      .replace("/variable", "")
      .replace("/resources/pointers", "/templates"),
    message,
  }));
}

/** By editor, each message with its path inside the text. */
export async function typeInto(schema, text) {
  const said = {};
  if (schema !== "state") {
    said.example = review(schema, text, LATEST_VERSION).problems;
    said.checker = check([{ name: "typed", content: text }], {
      schema: `ethdebug/format/${schema}`,
    }).files[0].problems.flatMap(({ places }) => places);
  }
  if (!PARTS[schema]) return said;

  const [put, home] = PARTS[schema];
  const scenario = { ...SOUND, ...put(parseText(text).value) };
  const widgets = {
    valueWidget,
    resolver,
    ...(schema !== "type" && { playground }),
  };
  for (const [name, widget] of Object.entries(widgets)) {
    said[name] = (await widget(scenario)).map(({ path, message }) => ({
      path: path.replace(home, ""),
      message,
    }));
  }
  return said;
}
