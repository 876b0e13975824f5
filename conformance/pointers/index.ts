import {
  conditionals,
  groups,
  lists,
  renames,
  scopes,
  templates,
} from "./collections.ts";
import {
  arithmetic,
  joining,
  literals,
  lookups,
  resizing,
  self,
  sorts,
} from "./expressions.ts";
import { exhausted, malformed } from "./refusals.ts";
import { bounds, locations, segments, stacks } from "./regions.ts";
import { virtuals } from "./virtual.ts";

/** In an order in which an evaluator can be built. */
export const pointerSections = [
  locations,
  segments,
  bounds,
  literals,
  arithmetic,
  resizing,
  joining,
  groups,
  conditionals,
  lookups,
  self,
  scopes,
  lists,
  sorts,
  virtuals,
  stacks,
  templates,
  renames,
  malformed,
  exhausted,
];
