import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { Project, ts, type SourceFile } from "ts-morph";
import type { Workspace } from "./workspace.ts";

const PACKAGE = "ethdebug-handbook/";

/** One project for all pages: a file is parsed again only when its text changes. */
const projects = new Map<string, Project>();

export const isScript = (file: string): boolean =>
  /\.([cm]?[jt]s|[jt]sx)$/.test(file);

/** A file's text with Unix line ends, if there is such a file. */
export function readSource(
  workspace: Workspace,
  file: string,
): string | undefined {
  const path = join(workspace.root, file);
  workspace.watchFile(path);
  if (!existsSync(path) || !statSync(path).isFile()) return undefined;
  return readFileSync(path, "utf8").replace(/^\uFEFF|\r(?=\n)/g, "");
}

/**
 * Brings scripts, and all of ours that they import, up to date in the project.
 * It lives in memory, so the compiler never spends time in `node_modules`.
 */
export function openProject(workspace: Workspace, scripts: string[]): Project {
  const project = projects.get(workspace.root) ?? createProject();
  projects.set(workspace.root, project);

  const files = new Set(scripts);
  for (const file of files) {
    const source = refresh(project, file, readSource(workspace, file));
    for (const imported of source ? importsOf(source) : []) files.add(imported);
  }
  return project;
}

export function createProject(): Project {
  return new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowImportingTsExtensions: true,
      allowJs: true,
      strict: true,
      paths: { [`${PACKAGE}*`]: ["/src/reference/*/index.ts"] },
    },
  });
}

function refresh(
  project: Project,
  file: string,
  text: string | undefined,
): SourceFile | undefined {
  const known = project.getSourceFile(`/${file}`);
  if (known?.getFullText() === text) return known;
  known?.forget();
  if (text === undefined) return undefined;
  return project.createSourceFile(`/${file}`, text, { overwrite: true });
}

function importsOf(source: SourceFile): string[] {
  const folder = source.getDirectoryPath().slice(1);
  return source.compilerNode.statements
    .filter(
      (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
    )
    .flatMap(({ moduleSpecifier }) => {
      if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier)) return [];
      const { text } = moduleSpecifier;
      if (text.startsWith(PACKAGE)) {
        return [`src/reference/${text.slice(PACKAGE.length)}/index.ts`];
      }
      return text.startsWith(".") ? [posix.join(folder, text)] : [];
    })
    .filter(isScript);
}
