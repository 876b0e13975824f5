export { RunStorage, type Account } from "./run-storage.ts";
export { twinPreimages } from "./twin-run.ts";
