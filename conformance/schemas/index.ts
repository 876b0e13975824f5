import { data, info, materials } from "./data.ts";
import { pointers } from "./pointers.ts";
import { programs } from "./programs.ts";
import { types } from "./types.ts";

/** One section for each schema. */
export const schemaSections = [
  ...data,
  ...materials,
  ...types,
  ...pointers,
  ...programs,
  ...info,
];
