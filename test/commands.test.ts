// A reader pastes the commands that the pages print. `npm test` has built the
// command line by now, so its own help says which subcommands and flags exist.
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import manifest from "../package.json";

const CLI = resolve(manifest.bin["ethdebug-handbook"]);
const FENCE = /^ *(`{3,})(\w*).*\n([^]*?)^ *\1$/gm;
const SHELL = /^(sh|bash|shell|zsh|console)$/;
const PROJECT_PATH = /^(bench|conformance|dist|examples|scripts|src|test)\//;

const read = (file) => fs.readFileSync(file, "utf8").replaceAll("\r\n", "\n");

const fencesOf = (text) =>
  [...text.matchAll(FENCE)].map(([, , language, code]) => ({ language, code }));

/** Each shell fence, and each piece of inline code that starts like a command. */
function scriptsOf(text) {
  const fenced = fencesOf(text).filter(({ language }) => SHELL.test(language));
  const inline = text
    .replace(FENCE, "")
    .matchAll(/`((?:npm|npx|node) [^`\n]+)`/g);
  return [...fenced.map(({ code }) => code), ...[...inline].map((m) => m[1])];
}

const helpOf = (...words) =>
  execFileSync(process.execPath, [CLI, ...words, "--help"], {
    encoding: "utf8",
  });
const flagsIn = (help) => help.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);

const FLAGS = new Map(
  helpOf()
    .split("Commands:")[1]
    .match(/(?<=^ {2})(?!help)\w+/gm)
    .map((name) => [name, flagsIn(helpOf(name))]),
);

function* handbookFaults([name, ...words]) {
  if (name === "--help") return;
  if (!FLAGS.has(name)) return yield `there is no subcommand ${name}`;
  for (const word of words)
    if (word.startsWith("--") && !FLAGS.get(name).includes(word.split("=")[0]))
      yield `${name} has no flag ${word}`;
}

function* commandFaults([program, first, ...rest]) {
  if (program === manifest.name) yield `${program} is not on the PATH`;
  if (program === "npm" && first === "run" && !manifest.scripts[rest[0]])
    yield `there is no script ${rest[0]}`;
  if (program === "node" && resolve(first ?? "") === CLI)
    yield* handbookFaults(rest);
  if (program !== "npx") return;
  // What is not installed, npx would fetch from whoever has that name.
  if (first === manifest.name) yield* handbookFaults(rest);
  else if (!fs.existsSync(join("node_modules", ".bin", first)))
    yield `there is no tool ${first}`;
}

function* wordFaults(word) {
  const { name, version, dependencies } = manifest;
  if (/^([A-Z][A-Z_]{2,}(\.\.\.)?|<\w.*>|\.\.\.|…)$/.test(word))
    yield `${word} is a placeholder`;
  if (word.endsWith(".tgz") && !word.endsWith(`${name}-${version}.tgz`))
    yield `npm pack does not make ${word}`;
  if (word.startsWith("solc@") && word !== `solc@${dependencies.solc}`)
    yield `${word} is not the compiler that we test`;
  if (PROJECT_PATH.test(word) && !word.includes("*") && !fs.existsSync(word))
    yield `there is no ${word}`;
}

function* faultsOf(script) {
  const code = script.replace(/(^|\s)#.*|^\$ |'[^'\n]*'|\\\n/gm, " ");
  for (const { 1: name, index } of code.matchAll(/\$\{?([A-Za-z_]\w*)/g))
    if (!new RegExp(`\\b(${name}=|for ${name} )`).test(code.slice(0, index)))
      yield `$${name} is never set`;
  for (const command of code.split(/[\n;|&]/)) {
    const words = command.replace(/^\s*(\w+=\S*\s+)*/, "").match(/\S+/g) ?? [];
    yield* commandFaults(words);
    for (const word of words) yield* wordFaults(word);
  }
}

test("no page prints a command that cannot work", () => {
  const pages = ["docs", "spec", join("src", "pages")]
    .flatMap((folder) =>
      fs
        .readdirSync(folder, { recursive: true })
        .map((name) => join(folder, name)),
    )
    .filter((file) => file.endsWith(".mdx"));
  const scripts = ["README.md", ...pages].flatMap((file) =>
    scriptsOf(read(file)).map((script) => ({ file, script })),
  );
  expect(scripts.length).toBeGreaterThan(10);
  expect(
    scripts.flatMap(({ file, script }) =>
      [...faultsOf(script)].map((fault) => `${file}: ${fault}`),
    ),
  ).toEqual([]);
});

describe("the faults that are looked for", () => {
  const faults = (page) => scriptsOf(page).flatMap((s) => [...faultsOf(s)]);
  const fenced = (script) => `\`\`\`sh\n${script}\n\`\`\`\n`;

  test.each([
    ['npm install "git+$URL"', "$URL is never set"],
    ["npx ethdebug-handbook check FILE...", "FILE... is a placeholder"],
    ["git clone <url>", "<url> is a placeholder"],
    ["BASE_URL=/a/ npm run biuld", "there is no script biuld"],
    ["npx ethdebug-handbook lint a.json", "there is no subcommand lint"],
    ["node dist/cli/main.js check --write a", "check has no flag --write"],
    ["ethdebug-handbook serve", "ethdebug-handbook is not on the PATH"],
    ["cd a && npx solidity", "there is no tool solidity"],
    ["npm install ./old-0.0.1.tgz", "npm pack does not make ./old-0.0.1.tgz"],
    ["npm install solc@0.8.0", "solc@0.8.0 is not the compiler that we test"],
    ["npx vitest run test/gone", "there is no test/gone"],
  ])("%s", (script, fault) => expect(faults(fenced(script))).toEqual([fault]));

  test("in inline code too", () =>
    expect(faults("Run `npm run biuld`.")).toHaveLength(1));

  test("not in a comment, nor in a variable that is set", () =>
    expect(faults(fenced('DIR=a\ncd "$DIR" # or $PORT'))).toEqual([]));
});

test("the command line's page lists the flags that each command has", () => {
  const rows = read("docs/project/command-line.mdx").matchAll(
    /^\| `(\w+) ([^`]+)`/gm,
  );
  const listed = [...rows].map(([, name, usage]) => [
    name,
    new Set(["--help", ...usage.match(/--[\w-]+/g)]),
  ]);
  expect(new Map(listed)).toEqual(
    new Map([...FLAGS].map(([name, flags]) => [name, new Set(flags)])),
  );
});

test("the commands for upgrading give the pointer that their page shows", () => {
  const fences = fencesOf(read("docs/reference/versions.mdx"));
  const [before, after] = fences.filter(({ language }) => language === "yaml");
  const commands = fences.filter(({ language }) => SHELL.test(language));
  const cwd = fs.mkdtempSync(join(tmpdir(), "upgrade-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  expect(commands).toHaveLength(2);
  for (const { code } of commands) {
    fs.writeFileSync(join(cwd, "old.yaml"), before.code);
    execSync(
      code.replace("npx ethdebug-handbook", `"${process.execPath}" "${CLI}"`),
      { cwd, stdio: "pipe" },
    );
    expect(read(join(cwd, "old.yaml"))).toBe(after.code);
  }
});
