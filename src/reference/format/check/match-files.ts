// Works out which files belong to one compilation, and so are checked against each other.
import type { Contents } from "./documents.ts";
import type { Part } from "./part.ts";
import { settingOf, type Setting } from "./setting.ts";
import type { SourceTable } from "./sources.ts";

export interface Recognised extends Contents {
  name: string;
}

export interface LinkedCompilation {
  setting: Setting;
  compilation: Part | undefined;
}

interface Tables {
  file: Recognised;
  resources?: Part;
  compilation?: Part;
}

export function link(files: Recognised[]): Map<Recognised, LinkedCompilation> {
  const all = files.map(tablesOf);
  const loose = all.filter(({ file }) => !file.complete);
  const withResources = loose.filter(({ resources }) => resources);
  const withCompilation = loose.filter(({ compilation }) => compilation);
  const lone = withCompilation.filter(({ resources }) => !resources);
  const whole = all.filter(
    ({ file, compilation }) => file.complete && compilation,
  );

  const units: (LinkedCompilation & { resources?: Part; key: unknown })[] = [];
  const linked = new Map<Recognised, LinkedCompilation>();
  for (const own of all) {
    const { file } = own;
    const id = compilationNamedBy(file);
    const home = file.complete
      ? own
      : whole.find((tables) => id !== undefined && idOf(tables) === id);
    const resources = home
      ? home.resources
      : (own.resources ?? pick(withResources, file, id)?.resources);
    const compilation = home
      ? home.compilation
      : (own.compilation ??
        (pick(lone, file, id) ?? pick(withCompilation, file, id))?.compilation);
    // Without tables, only its folder and the id that it names say where a file belongs.
    const key =
      home ??
      (resources || compilation
        ? undefined
        : JSON.stringify([folderOf(file), id]));
    let unit = units.find(
      (other) =>
        other.key === key &&
        other.resources?.value === resources?.value &&
        other.compilation?.value === compilation?.value,
    );
    if (!unit) {
      unit = {
        key,
        resources,
        compilation,
        setting: settingOf(resources, compilation),
      };
      if (home?.file.output) addSolcSources(unit.setting, home.file, files);
      units.push(unit);
    }
    linked.set(file, unit);
  }
  return linked;
}

function tablesOf(file: Recognised): Tables {
  const rootOf = (...schemas: string[]): Part | undefined =>
    file.documents.find(({ schema }) => schemas.includes(schema))?.root;
  const resources = rootOf("info", "info/resources");
  // 0.8.35 has two compilations, and only the one in the resources lists sources.
  const compilations = [
    rootOf("materials/compilation"),
    resources?.object("compilation"),
  ];
  const compilation =
    compilations.find((each) => each?.has("sources")) ??
    compilations.find(Boolean);
  return { file, resources, compilation };
}

const idOf = ({ compilation }: Tables): unknown =>
  compilation?.get("id")?.value;

const folderOf = ({ name }: Recognised): string =>
  name.slice(0, Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\"), 0));

function compilationNamedBy({ documents: [first] }: Recognised): unknown {
  const id = first?.root.get("compilation")?.get("id")?.value;
  return typeof id === "object" ? undefined : id;
}

/** The one candidate with the right id, or else in the same folder, or else at all. */
function pick(
  candidates: Tables[],
  file: Recognised,
  id: unknown,
): Tables | undefined {
  const named = candidates.filter(
    (tables) => id !== undefined && idOf(tables) === id,
  );
  const pool = named.length > 0 ? named : candidates;
  const near = pool.filter(
    (tables) => folderOf(tables.file) === folderOf(file),
  );
  return [near, pool].find(({ length }) => length === 1)?.[0];
}

/** An output lists its sources' ids even without a compilation, and its input has their contents. */
function addSolcSources(
  setting: Setting,
  file: Recognised,
  files: Recognised[],
): void {
  setting.sources ??= sourcesIn(file.output!);
  const inputs = files.filter((other) => isInputOf(other, file));
  const outputs = files.filter(
    ({ output, buildId }) => output && buildId === file.buildId,
  );
  const input =
    file.input ??
    (inputs.length === 1 && outputs.length === 1 ? inputs[0].input : undefined);
  for (const source of setting.sources?.values() ?? []) {
    if (source.path !== undefined)
      source.contents ??= input
        ?.get("sources")
        ?.get(source.path)
        ?.get("content")?.text;
  }
}

export const isInputOf = (file: Contents, other: Contents): boolean =>
  Boolean(file.input && !file.output && other.output) &&
  file.buildId === other.buildId;

function sourcesIn(output: Part): SourceTable | undefined {
  const listed = output.object("sources")?.fields();
  return (
    listed &&
    new Map(
      listed.map((source) => [
        source.get("id")?.value,
        { path: String(source.key) },
      ]),
    )
  );
}
