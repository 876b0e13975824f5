import { AbiParameters } from "ox";
import { describe, expect, test } from "vitest";
import { VERSIONS } from "ethdebug-handbook/format";
import { Data, dereference, snapshotState } from "ethdebug-handbook/pointers";
import { decode, toJson } from "ethdebug-handbook/values";
import { filesOf } from "../../conformance/files.ts";
import { nodeSolc } from "../../src/cli/solc.ts";
import { solcExample } from "../../src/plugins/solc-example.ts";
import { compile } from "../../src/reference/solidity/index.ts";
import { templateName } from "../../src/reference/solidity/names.ts";
import { decodeVariable } from "./decode.ts";

const evaluator =
  ({ templates, state }, version) =>
  async (pointer) => {
    const cursor = await dereference(pointer, { version, templates });
    const view = await cursor.view(snapshotState(state));
    return Promise.all(
      view.regions.map(async (region) => ({
        name: region.name,
        location: region.location,
        slot: region.slot?.asUint(),
        bytes: await view.read(region),
      })),
    );
  };

function decodeSimply(given, version) {
  const { type, types = {}, pointer, hashed = [] } = given;
  return decodeVariable(type, pointer, {
    evaluate: evaluator(given, version),
    types,
    hashed: hashed.map(Data.fromHex),
  });
}

describe.each(VERSIONS)("passes the vectors of %s", (version) => {
  const { vectors } = filesOf(version).values;
  test.each(vectors.map((vector) => [vector.id, vector]))(
    "%s",
    async (_id, vector) => {
      expect(await decodeSimply(vector, version)).toEqual(vector.expected);
    },
  );
});

describe("on solc's own templates", () => {
  test.each([
    ["Presets.sol", "Exchange"],
    ["Presets.sol", "Outline"],
    ["Presets.sol", "Levels"],
    ["Showcase.sol", "Showcase"],
  ])("agrees with the library on the storage of %s:%s", async (file, name) => {
    const { resources, deploy } = await solcExample(file);
    const { chain, variables, storage } = await deploy(name);
    const { preimages } = chain;
    const given = {
      types: resources.types,
      templates: resources.pointers,
      state: { storage },
      hashed: [...preimages.values()].map((bytes) =>
        Data.fromBytes(bytes).toHex(),
      ),
    };
    const state = snapshotState({ storage });
    expect(variables).not.toEqual([]);
    for (const variable of variables) {
      const node = await decode(variable, {
        state,
        resources,
        preimages,
        templateName,
        whole: true,
      });
      expect(
        await decodeSimply(
          { ...variable, ...given },
          resources.ethdebug.version,
        ),
      ).toEqual(toJson(node));
    }
  });

  // The guide prints these. After a change, `vitest -u` writes them again.
  test.each(["Exchange", "Outline"])(
    "is given the regions of %s that the guide shows",
    async (name) => {
      const { resources, deploy } = await solcExample("Presets.sol");
      const { variables, storage } = await deploy(name);
      const given = { templates: resources.pointers, state: { storage } };
      const regions = await evaluator(
        given,
        resources.ethdebug.version,
      )(variables[0].pointer);
      const width = Math.max(...regions.map(({ name }) => name.length));
      const lines = regions.map(({ name, bytes }) => {
        const hex = bytes.toHex().replace(/^0x0{62}/, "0x00…00");
        return `${name.padEnd(width)}  ${String(bytes.length).padStart(2)}  ${hex}\n`;
      });
      await expect(lines.join("")).toMatchFileSnapshot(`printed/${name}.txt`);
    },
  );

  test("reads back a struct that was ABI-encoded into calldata", async () => {
    const source = `contract C {
      struct S { string length; uint8[][] rows; int16[2] pair; bytes[] data; }
      function f(S calldata) external {}
    }`;
    const { ethdebug } = await compile(nodeSolc, { "C.sol": source });
    const { types, pointers, ethdebug: stamp } = ethdebug.resources;
    const id = Object.keys(types).find((id) => types[id].kind === "struct");
    const calldata = AbiParameters.encode(
      AbiParameters.from("string, uint8[][], int16[2], bytes[]"),
      ["far", [[1, 2], [], [3]], [-1, 4], ["0x", "0xab"]],
    );
    const pointer = {
      define: { offset: 0 },
      in: { template: templateName("calldata", id) },
    };
    const given = {
      type: { id },
      types,
      pointer,
      templates: pointers,
      state: { calldata },
    };
    expect(await decodeSimply(given, stamp.version)).toEqual({
      length: "far",
      rows: [["1", "2"], [], ["3"]],
      pair: ["-1", "4"],
      data: ["0x", "0xab"],
    });
  });
});

test("says so when the regions do not fit the type", async () => {
  const bool = { type: { kind: "bool" } };
  const given = { pointer: { location: "storage", slot: 0 }, state: {} };
  const decoding = (type) => decodeSimply({ type, ...given }, VERSIONS[0]);
  await expect(
    decoding({ kind: "tuple", contains: [bool, bool] }),
  ).rejects.toThrow(/more regions/);
  await expect(
    decoding({ kind: "mapping", contains: { key: bool, value: bool } }),
  ).rejects.toThrow(/type id/);
});
