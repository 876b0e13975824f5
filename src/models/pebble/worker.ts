import { expose, proxy } from "comlink";
import { attempt, type Attempt } from "./attempt.ts";

let latest: Attempt["session"];

// A proxy cannot travel inside a copied object, so it is asked for apart.
const api = {
  async attempt(
    source: string,
    words: string,
  ): Promise<Omit<Attempt, "session">> {
    const { session, ...outcome } = await attempt(source, words);
    latest = session;
    return outcome;
  },
  session: () => latest && proxy(latest),
};

export type PebbleWorker = typeof api;

expose(api);
