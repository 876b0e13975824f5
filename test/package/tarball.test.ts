// The package as its users get it: packed, and installed in another folder.
// `npm test` has built it by now.
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  afterAll,
  beforeAll,
  describe,
  expect,
  it,
  onTestFinished,
} from "vitest";
import manifest from "../../package.json";
import { routesOf } from "../../scripts/built-site.ts";

const EXPORTS = ["format", "pointers", "values", "programs", "solidity"];

const folder = mkdtempSync(join(tmpdir(), "package-"));
// On Windows the file in `.bin` is a batch script, which needs a shell and
// outlives a kill. So Node runs the file behind it, and one test runs `npx`.
const bin = join(
  folder,
  "node_modules",
  manifest.name,
  manifest.bin[manifest.name],
);
const write = (name, text) => writeFileSync(join(folder, name), text);
const run = (...args) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

// Those of the npm that runs the tests would point a new one at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_)/i.test(name),
  ),
);

beforeAll(() => {
  const packed = execSync(
    `npm pack --ignore-scripts --silent --pack-destination "${folder}"`,
    { encoding: "utf8" },
  );
  write("package.json", '{ "private": true, "type": "module" }');
  execSync(
    `npm install --prefer-offline --no-audit --no-fund ./${packed.trim()}`,
    {
      cwd: folder,
      env,
      stdio: "pipe",
    },
  );
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true }));

async function serve() {
  const server = spawn(process.execPath, [bin, "serve", "--port", "0"], {
    cwd: folder,
  });
  const ended = once(server, "exit");
  // Windows cannot remove a folder that a process is still in.
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  const [line] = await once(server.stdout, "data");
  return new URL(/http:\S+/.exec(line)[0]);
}

describe("the installed package", () => {
  it("brings neither Docusaurus nor React", () => {
    const installed = (name) => existsSync(join(folder, "node_modules", name));
    expect(
      ["solc", "@docusaurus", "react", "ts-morph"].filter(installed),
    ).toEqual(["solc"]);
  });

  it("serves every route of the site on loopback", async () => {
    const site = await serve();
    expect(site.hostname).toBe("127.0.0.1");
    const routes = routesOf("build");
    expect(routes).toContain("/spec/pointer/region/storage/");
    for (const route of [
      ...routes,
      "/spec/pointer/region/storage",
      "/schemas/pointer.json",
      "/conformance/pointers.json",
    ]) {
      const { status } = await fetch(new URL(route, site), { method: "HEAD" });
      expect([route, status]).toEqual([route, 200]);
    }
    const missing = await fetch(new URL("/package.json", site));
    expect(missing.status).toBe(404);
    expect(await missing.text()).toContain("Page Not Found");
  });

  it("is a command that npx finds", () => {
    const help = execSync(`npx --no -- ${manifest.name} --help`, {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    expect(help).toContain("Usage: ethdebug-handbook");
  });

  it("explains a busy port", async () => {
    const { port } = await serve();
    const { status, stderr } = run(bin, "serve", "--port", port);
    expect(status).toBe(2);
    expect(stderr).toContain(`port ${port} is already in use`);
  });

  it.each(["serve", "check", "upgrade", "test", "state"])(
    "has help for %s",
    (command) => {
      const { status, stdout } = run(bin, command, "--help");
      expect(status).toBe(0);
      expect(stdout).toContain(`Usage: ethdebug-handbook ${command}`);
    },
  );

  it("checks, tests and decodes", () => {
    write(
      "pointer.json",
      '{ "location": "storage", "slot": { "~keccak256": [1] } }',
    );
    const checked = run(bin, "check", "--json", "pointer.json");
    expect([checked.status, JSON.parse(checked.stdout).valid]).toEqual([
      1,
      false,
    ]);

    write(
      "C.sol",
      "contract C { uint8 x; function f() public { x = 7; } }\n// ----\n// f() ->\n",
    );
    expect(run(bin, "test", "C.sol").stdout).toContain("1 passed, 0 failed");
    const { variables } = JSON.parse(
      run(bin, "state", "--json", "C.sol").stdout,
    );
    expect(variables).toEqual({ x: "7" });
  });

  // A name may be added to this snapshot, and never taken away: programs rely on it.
  it.each(EXPORTS)("exports from %s what it always has", (name) => {
    const code = `console.log(Object.keys(await import("ethdebug-handbook/${name}")).join(" "))`;
    const { stdout, stderr } = run("--input-type=module", "-e", code);
    expect(stderr).toBe("");
    expect(stdout.trim().split(" ")).toMatchSnapshot();
  });

  // The EVM's own declarations need `@types/debug`, which is why we depend on it.
  it("has types that hold under strict settings", () => {
    write(
      "use.ts",
      `${EXPORTS.map((name) => `import * as ${name} from "ethdebug-handbook/${name}";`).join("\n")}
      const cursor: pointers.Cursor = await pointers.dereference({ location: "stack", slot: 0 });
      // @ts-expect-error: a verdict is no number
      const verdict: number = format.validate("ethdebug/format/pointer", {}).valid;`,
    );
    const tsc = resolve("node_modules/typescript/bin/tsc");
    const flags = "--strict --noEmit --module nodenext --target es2022".split(
      " ",
    );
    const { status, stdout } = run(tsc, ...flags, "use.ts");
    expect([stdout, status]).toEqual(["", 0]);
  });
});
