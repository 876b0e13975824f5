import { FORMAT_VERSION } from "../schemas.ts";
import { shown } from "../wording.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";

const VERSION = /^(\d+\.\d+\.\d+)(?:-([\w.-]+))?$/;

export function checkStamp(stamp: Part | undefined, setting: Setting): void {
  const part = stamp?.get("version");
  const version = part?.text;
  if (!part || version === undefined || !VERSION.test(version)) return;

  setting.version ??= version;
  if (version !== setting.version)
    part.report(
      "mixed-versions",
      `this stamp names ${shown(version)}, but another of the same compilation names ${shown(setting.version)}`,
    );

  const order = compareVersions(version, FORMAT_VERSION);
  if (order === 0) return;
  const age = order > 0 ? "newer" : "older";
  part.report(
    `${age}-version`,
    `version ${shown(version)} is ${age} than ${FORMAT_VERSION}, by whose rules it was checked`,
  );
}

/** By the precedence of semantic versions: negative if `a` is the older. */
function compareVersions(a: string, b: string): number {
  const [, release, preRelease] = VERSION.exec(a)!;
  const [, otherRelease, otherPreRelease] = VERSION.exec(b)!;
  return (
    compareLists(release, otherRelease) ||
    (preRelease && otherPreRelease
      ? compareLists(preRelease, otherPreRelease)
      : Number(!preRelease) - Number(!otherPreRelease))
  );
}

/** Compares parts between dots: numbers by value, and before all words. */
export function compareLists(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  const index = left.findIndex((part, at) => part !== right[at]);
  if (index < 0 || index >= right.length) return left.length - right.length;
  const [x, y] = [left[index], right[index]];
  const [xIsNumber, yIsNumber] = [x, y].map((part) => /^\d+$/.test(part));
  if (xIsNumber && yIsNumber) return Number(x) - Number(y);
  if (xIsNumber !== yIsNumber) return xIsNumber ? -1 : 1;
  return x < y ? -1 : 1;
}
