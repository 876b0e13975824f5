import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { nodeSolc } from "../../../cli/solc.ts";
import { validate } from "../../../reference/format/index.ts";
import { buildInfo, runTestFile } from "../../../reference/solidity/index.ts";
import { decodeStorage } from "../../../reference/solidity/test-files/index.ts";
import { toJson } from "../../../reference/values/index.ts";
import { DEFAULT_SETTINGS } from "../work.ts";
import { Workbench } from "./workbench.ts";

const plain = (nodes) =>
  Object.fromEntries(nodes.map((node) => [node.label, toJson(node)]));
const word = (n) => `0x${n.toString(16).padStart(64, "0")}`;
const address = (n) => `0x${n.toString(16).padStart(40, "0")}`;
const file = (source, calls, optimize = false) =>
  `${source}\n// ====\n// optimize: ${optimize}\n// ----\n${calls.map((call) => `// ${call}\n`).join("")}`;

async function printed(text, solc = nodeSolc) {
  const run = await runTestFile(solc, text, { inspect: true });
  expect([run.status, run.remarks]).toEqual(["passed", []]);
  const found = await decodeStorage(run.output, run.calls);
  return {
    output: run.output,
    variables: plain(found.variables),
    constants: plain(found.constants),
    unexplained: plain(found.unexplained),
    nodes: found.variables,
  };
}

/** The playground's panel on the last call, as plain values by group. */
async function panel(text) {
  const bench = new Workbench(nodeSolc);
  const files = [{ name: "A.sol", text }];
  const work = { files, main: "A.sol", settings: DEFAULT_SETTINGS };
  const { index, steps } = (await bench.run(work)).rows.at(-1).transaction;
  const session = await bench.debug(index);
  const groups = (pause) =>
    Object.fromEntries(pause.groups.map((g) => [g.home, plain(g.nodes)]));
  const { programs } = session.outline();
  return {
    end: groups(await session.at(steps)),
    /** At the last step that runs a contract's code. */
    async lastIn(name, environment = "call") {
      for (let step = steps - 1; step >= 0; step--) {
        const pause = await session.at(step);
        const program = programs[pause.program];
        if (program?.name === name && program.environment === environment)
          return groups(pause);
      }
    },
  };
}

describe.each([false, true])("with the optimizer %s", (optimize) => {
  test("a mapping has just the keys that the run used in it", async () => {
    const text = file(
      `contract Other { mapping(string => uint) m; function f() public { m["theirs"] = 1; } }
      contract Shop {
        struct Desk { uint8 n; mapping(address => bool) staff; string note; uint[] log; }
        mapping(string => uint) names;
        mapping(bytes32 => Desk) desks;
        mapping(int16 => uint)[] years_;
        mapping(uint => uint) seen;
        mapping(address => bool) made;
        bool flag;
        function never() public { seen[77] = 1; }
        function go() public {
          Other other = new Other{salt: 0}();
          other.f();
          made[address(other)] = true;
          names["ours"] = 2; names[""] = 3;
          flag = keccak256(abi.encode(5, 3)) != 0 && seen[2 hours] == 0;
          desks[keccak256("a")].staff[address(9)] = true;
          desks[bytes32(uint(1))].log.push(4);
          Desk storage idle = desks[bytes32(uint(2))];
          years_.push(); years_.push(); years_[1][-300] = 6;
        }
      }`,
      ["go() ->"],
      optimize,
    );
    const { variables, unexplained } = await printed(text);
    const desk = { n: "0", staff: {}, note: "", log: [] };
    const { made, ...rest } = variables;
    expect(rest).toEqual({
      names: { ours: "2", "": "3" },
      desks: {
        "0x3ac225168df54212a25c1c01fd35bebfea408fdac2e31ddd6f80a4bbf9a5f1cb": {
          ...desk,
          staff: { [address(9)]: true },
        },
        [word(1)]: { ...desk, log: ["4"] },
      },
      years_: [{}, { "-300": "6" }],
      seen: { 7200: "0" },
      flag: true,
    });
    expect(Object.values(made)).toEqual([true]);
    expect(unexplained).toEqual({});
    expect((await panel(text)).end).toEqual({ storage: variables });
  });

  test("a constructor's immutables are right or have no location", async () => {
    const { lastIn } = await panel(
      file(
        `contract Root { int16 immutable low = -9; function l() public view returns (int16) { return low; } }
        contract Leaf is Root { bytes2 immutable tag; uint constant TOP = 8; uint kept;
          constructor(bytes2 t) { tag = t; kept = TOP; }
          function t() public view returns (bytes2) { return tag; } }
        contract Make { function go() public { new Leaf(0xbeef); } }`,
        ["go() ->"],
        optimize,
      ),
    );
    const { code = {}, nowhere = {}, ...rest } = await lastIn("Leaf", "create");
    const right = { low: "-9", tag: "0xbeef" };
    expect(right).toMatchObject(code);
    expect(Object.keys({ ...code, ...nowhere }).sort()).toEqual(["low", "tag"]);
    if (!optimize) expect(code).toEqual(right);
    expect(rest).toMatchObject({
      storage: { kept: "8" },
      constant: { TOP: "8" },
    });
  });
});

test("constant keys are found in code that compiles only when optimized", async () => {
  const names = Array.from({ length: 18 }, (_, n) => `a${n}`);
  const { variables } = await printed(
    file(
      `contract Deep { mapping(bytes32 => mapping(uint => uint)) m;
        function go() public { m[bytes32(uint(keccak256("x")) >> 248)][type(uint64).max - 1] = 1; m[0][3] = 2; }
        function sum(${names.map((n) => `uint ${n}`)}) public pure returns (uint) { return ${names.join("+")}; } }`,
      ["go() ->"],
      true,
    ),
  );
  expect(variables.m).toEqual({
    [word(0x75)]: { [2n ** 64n - 2n]: "1" },
    [word(0)]: { 3: "2" },
  });
});

test("a namespace decodes alike with solc's types and templates, and without", async () => {
  const text = file(
    `type Tick is int24;
    library Shared {
      /// @custom:storage-location erc7201:lib.used
      struct Used { uint8 n; }
      /// @custom:storage-location erc7201:lib.idle
      struct Idle { uint8 n; }
    }
    abstract contract Base {
      enum Mode { Off, On }
      struct Tree { uint8 v; Tree[] kids; }
      /** Books.
       * @custom:storage-location erc7201:example.main
       */
      struct Main { Tick t; Mode mode; address who; bytes20 id; uint80[4] fixed_; bool after_;
        string[] texts; mapping(string => mapping(bytes2 => Tree)) trees; function() external f; }
    }
    contract Books is Base {
      function go() public {
        Main storage s; Shared.Used storage u;
        bytes32 slot = keccak256(abi.encode(uint(keccak256("lib.used")) - 1)) & ~bytes32(uint(255));
        // The slot that ERC-7201 itself gives for example.main.
        assembly { s.slot := 0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500 u.slot := slot }
        u.n = 3; s.t = Tick.wrap(-2); s.mode = Mode.On; s.who = address(7); s.id = bytes20(uint160(8));
        s.fixed_[1] = 5; s.fixed_[3] = 6; s.after_ = true; s.texts.push("hi"); s.texts.push("${"z".repeat(40)}");
        s.trees["oak"][0x0102].kids.push().v = 9;
      }
    }`,
    ["go() ->"],
  );
  const forgetful = async (input) => {
    const output = await nodeSolc(input);
    Object.assign(output.ethdebug.resources, { types: {}, pointers: {} });
    return output;
  };
  for (const solc of [nodeSolc, forgetful]) {
    const { variables, unexplained, output } = await printed(text, solc);
    expect(variables).toEqual({
      "erc7201:example.main": {
        t: "-2",
        mode: "On",
        who: address(7),
        id: address(8),
        fixed_: ["0", "5", "0", "6"],
        after_: true,
        texts: ["hi", "z".repeat(40)],
        trees: { oak: { "0x0102": { v: "0", kids: [{ v: "9", kids: [] }] } } },
        f: "not set",
      },
      "erc7201:lib.used": { n: "3" },
    });
    expect(unexplained).toEqual({});
    const info = { ...buildInfo(output).info, programs: [] };
    expect(validate("ethdebug/format/info", info).problems).toEqual([]);
  }
});

/** Some of OpenZeppelin's files and all that they import, as sources of a test file. */
function openZeppelin(...paths) {
  const all = new Set(paths);
  let sources = "";
  for (const path of all) {
    const text = readFileSync(
      `node_modules/@openzeppelin/contracts/${path}`,
      "utf8",
    );
    for (const [, to] of text.matchAll(/^import .*"(.+)";/gm))
      all.add(posix.join(posix.dirname(path), to));
    sources += `==== Source: ${path} ====\n${text}\n`;
  }
  return sources;
}

test("OpenZeppelin's proxy has the variables of its token", async () => {
  const paths = ["token/ERC20/ERC20.sol", "proxy/ERC1967/ERC1967Proxy.sol"];
  const { variables, unexplained } = await printed(
    file(
      `${openZeppelin(...paths)}==== Source: main.sol ====
      ${paths.map((path) => `import "${path}";`).join("\n")}
      contract Coin is ERC20("Coin", "C") { function start() public { _mint(address(1), 90); _transfer(address(1), address(2), 20); } }
      contract Front is ERC1967Proxy(address(new Coin()), abi.encodeCall(Coin.start, ())) {}`,
      ["balanceOf(address): 2 -> 20"],
    ),
  );
  expect(variables).toEqual({
    _balances: { [address(1)]: "70", [address(2)]: "20" },
    _allowances: {},
    _totalSupply: "90",
    _name: "",
    _symbol: "",
  });
  expect(Object.keys(unexplained)).toEqual([
    "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc",
  ]);
}, 60_000);

test("a library and each version behind a proxy work on the proxy's variables", async () => {
  const text = file(
    `library Pile { function put(mapping(uint => uint) storage m, uint k) public { m[k] = 1; } }
    contract One { uint old; function f() public { old = 1; } }
    contract Bad { bool wrong; function f() public { wrong = true; revert(); } }
    contract Two { uint fresh; mapping(uint => uint) m; function f() public { fresh += 1; Pile.put(m, 5); } }
    contract SameCode is Two {}
    contract Front { function go() public {
      bytes memory call = abi.encodeCall(One.f, ());
      address(new One()).delegatecall(call); address(new Two()).delegatecall(call); address(new Bad()).delegatecall(call); } }`,
    ["go() ->"],
  );
  const variables = { fresh: "2", m: { 5: "1" } };
  expect((await printed(text)).variables).toEqual(variables);
  const { end, lastIn } = await panel(text);
  expect(end).toEqual({ storage: variables });
  expect((await lastIn("Pile")).storage).toEqual(variables);
});

test("stray slots, bad strings and functions show what they are", async () => {
  const text = file(
    `contract Base { function inherited() internal {} }
    contract Odd is Base {
      uint[] list; string shrunk; string long_; bytes[1] short_;
      function() internal[3] inner; function() external[2] outer;
      function own() internal {}
      function undone() public { assembly { sstore(70, 1) } revert(); }
      function go() public {
        list.push(1); list.push(2); list.pop();
        shrunk = "${"y".repeat(70)}"; shrunk = "y";
        inner[0] = own; inner[1] = inherited; inner[0]();
        outer[0] = this.go; outer[1] = Odd(address(3)).go;
        assembly { sstore(long_.slot, 7) sstore(short_.slot, 64) sstore(60, 5) sstore(61, 0)
          mstore(0, list.slot) sstore(add(keccak256(0, 32), 4), 8) }
      }
    }`,
    ["undone() -> FAILURE", "go() ->"],
  );
  const { variables, unexplained, nodes } = await printed(text);
  expect(variables).toEqual({
    list: ["1"],
    shrunk: "y",
    long_: { bytes: "0x000000" },
    short_: [{ bytes: word(64) }],
    inner: ["own", "Base.inherited", "not set"],
    outer: [
      expect.stringMatching(/^go\(\) at 0x\w{40}$/),
      `unknown function 0x0f59f83a at ${address(3)}`,
    ],
  });
  expect(nodes[2].problem).toMatch(/long form with a length of 3/);
  expect(nodes[3].children[0].problem).toMatch(
    /short form with a length of 32/,
  );
  expect(unexplained).toEqual({
    "0x3c": word(5),
    "0x3d": word(0),
    "0x290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e567":
      word(8),
  });
  expect((await panel(text)).end).toEqual({ storage: variables, unexplained });
});

test("a constant has the value that the EVM computes, or is unknown", async () => {
  const known = [
    ["uint", "2 ether / 4 + FREE"],
    ["int8", "-int8(7) / 2"],
    ["int16", "type(int16).min >> 3"],
    ["uint8", "uint8(FREE) << 7 | 1"],
    ["uint8", "uint8(uint16(0x1234))"],
    ["uint64", "type(uint64).max % 1000"],
    ["bytes4", 'bytes4(keccak256("f()"))'],
    ["bytes8", "bytes2(0x0102)"],
    ["bytes3", '"ab"'],
    [
      "bytes32",
      'keccak256(abi.encode(uint(keccak256("a")) - 1, -1, bytes1(0x01))) & ~bytes32(uint(0xff))',
    ],
    [
      "bytes32",
      'keccak256(abi.encodePacked("a", int16(-2), address(1), bytes2("b")))',
    ],
    ["address", "0x000000000000000000000000000000000000dEaD"],
    ["bool", "!(FREE > 3) && true"],
    ["string", 'string.concat("a", unicode"é")'],
    ["bytes", 'hex"00ff"'],
    ["E", "E.B"],
  ];
  const each = (spell) => known.map(spell).join("\n");
  const { constants, variables } = await printed(
    file(
      `uint constant FREE = 3;
      contract K { enum E { A, B }
        ${each(([type, value], n) => `${type} constant c${n} = ${value}; ${type} v${n} = c${n};`)}
        bytes32 constant HARD = sha256("a"); uint8 constant OVER = uint8(FREE) * 100; }`,
      [],
    ),
  );
  const unknown = { problem: expect.stringMatching(/^unknown/) };
  expect(constants).toEqual({
    ...Object.fromEntries(known.map((_, n) => [`c${n}`, variables[`v${n}`]])),
    HARD: unknown,
    OVER: unknown,
  });
});
