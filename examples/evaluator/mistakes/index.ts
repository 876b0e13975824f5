import { bytes } from "./bytes.ts";
import { conditionals, groups, lists } from "./collections.ts";
import { limits } from "./limits.ts";
import { names, self } from "./names.ts";
import { arithmetic, literals } from "./numbers.ts";
import { bounds, regions, stack } from "./regions.ts";
import { renames, templates } from "./templates.ts";
import { variables } from "./variables.ts";
import { virtuals } from "./virtual.ts";

export const subjects = [
  regions,
  bounds,
  stack,
  literals,
  arithmetic,
  bytes,
  groups,
  conditionals,
  lists,
  names,
  self,
  variables,
  templates,
  renames,
  virtuals,
  limits,
];
