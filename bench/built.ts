import { pathToFileURL } from "node:url";

/** Loads a file of `dist/`, since figures should be those of the code that users get. */
export function built<Module>(path: string): Promise<Module> {
  return import(pathToFileURL(`dist/${path}`).href);
}
