import { expose, proxy } from "comlink";
import { openFiles, type Opened } from "./open.ts";

let latest: Opened["session"];

const api = {
  async open(files: File[]): Promise<Omit<Opened, "session">> {
    const { session, ...outcome } = await openFiles(files);
    latest = session;
    return outcome;
  },
  session: () => latest && proxy(latest),
};

export type NodeWorker = typeof api;

expose(api);
