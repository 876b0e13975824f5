export type { Preimages } from "./preimages.ts";
