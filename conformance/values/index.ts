import { arrays, strings, structs } from "./composite.ts";
import {
  fixedPoint,
  integers,
  invalids,
  narrow,
  others,
  packing,
  text,
  words,
} from "./elementary.ts";
import { keys, mappings } from "./mappings.ts";
import { nested } from "./nested.ts";
import { references } from "./references.ts";
import { virtuals } from "./virtual.ts";

/** In an order in which a decoder can be built. */
export const valueSections = [
  integers,
  fixedPoint,
  others,
  text,
  words,
  packing,
  invalids,
  narrow,
  references,
  structs,
  arrays,
  strings,
  nested,
  virtuals,
  keys,
  mappings,
];
