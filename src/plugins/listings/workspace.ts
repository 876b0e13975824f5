/** The project on disk, and a way to say what a result depends on. All paths are absolute. */
export interface Workspace {
  root: string;
  watchFile(file: string): void;
  watchFolder(folder: string): void;
}
