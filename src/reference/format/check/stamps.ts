import { compareVersions, isSemver } from "../stamped-version.ts";
import { shown } from "../wording.ts";
import type { Part } from "./part.ts";
import type { Setting } from "./setting.ts";

export function checkStamp(stamp: Part | undefined, setting: Setting): void {
  const part = stamp?.get("version");
  const named = part?.text;
  if (!part || !isSemver(named) || setting.broken.has(stamp!.value)) return;

  setting.firstStamp ??= named;
  if (named !== setting.firstStamp)
    part.report(
      "mixed-versions",
      `this stamp names ${shown(named)}, but another of the same compilation names ${shown(setting.firstStamp)}`,
    );

  const order = compareVersions(named, setting.version);
  if (order === 0) return;
  const age = order > 0 ? "newer" : "older";
  part.report(
    `${age}-version`,
    `version ${shown(named)} is ${age} than ${setting.version}, by whose rules it was checked`,
  );
}
