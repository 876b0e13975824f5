import { conditionals, groups, lists } from "./collections.ts";
import {
  arithmetic,
  joining,
  literals,
  resizing,
  sorts,
} from "./expressions.ts";
import { lookups, self } from "./names.ts";
import { exhausted, malformed } from "./refusals.ts";
import { bounds, locations, segments, stacks } from "./regions.ts";
import { scopes } from "./scopes.ts";
import { renames, templates } from "./templates.ts";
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
