export const startWorker = (): Worker =>
  new Worker(new URL("../../../models/checker/worker.ts", import.meta.url));
