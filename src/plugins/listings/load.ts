import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { filesIn } from "../files-in.ts";
import { ListingError } from "./errors.ts";
import { buildListings } from "./listing.ts";
import type { ListingRequest } from "./requests.ts";
import type { Workspace } from "./workspace.ts";

/** The part of the bundler's loader interface that we use. */
interface LoaderContext {
  rootContext: string;
  resourcePath: string;
  resourceQuery: string;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  addContextDependency(folder: string): void;
}

/** A change to this plugin or to the colours must outdate cached listings too. */
const ownFiles = [
  ...filesIn(__dirname).filter((name) => !name.endsWith(".test.ts")),
  "../../css/prism-theme.ts",
  "../../models/colors/prism.ts",
].map((name) => join(__dirname, name));

/** The module that holds one page's listings. Whatever it reads, the bundler watches. */
export async function load(loader: LoaderContext): Promise<string> {
  const workspace: Workspace = {
    root: loader.rootContext,
    watchFile: (file) =>
      existsSync(file)
        ? loader.addDependency(file)
        : loader.addMissingDependency(file),
    watchFolder: (folder) => loader.addContextDependency(folder),
  };
  ownFiles.forEach(workspace.watchFile);

  const query = Buffer.from(loader.resourceQuery.slice(1), "base64url");
  const requests: ListingRequest[] = JSON.parse(query.toString());
  const page = relative(workspace.root, loader.resourcePath);
  try {
    const listings = await buildListings(workspace, page, requests);
    return `export default ${JSON.stringify(listings)};`;
  } catch (error) {
    // The author needs the place in the page, not a place in this plugin.
    if (error instanceof ListingError) error.stack = error.message;
    throw error;
  }
}
