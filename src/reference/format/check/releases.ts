import { compareLists } from "../stamped-version.ts";

/** What solc's releases lack, from the first release that lacks it to the one that fixes it. */
const LACKS: [from: string, mended: string, lack: string][] = [
  ["0.0.0", "0.8.29", "emits no ethdebug data"],
  [
    "0.8.29",
    "0.8.30",
    "can write −1 in a range, and gives an interface a program with no `environment` or `instructions`",
  ],
  ["0.8.29", "0.8.35", "emits no resources"],
  [
    "0.8.29",
    "0.8.36",
    "gives the compilation no `id`, and its sources no `contents` or `language`",
  ],
  ["0.8.29", "0.8.39", "emits no types and no pointer templates"],
  ["0.8.29", "0.8.39", "writes no stamps, which resources must have"],
];

/** The release in a version such as `0.8.29+commit.ab55807c`. */
export const releaseIn = (version: string | undefined): string | undefined =>
  /^v?(\d{1,4}\.\d{1,4}\.\d{1,4})/.exec(version ?? "")?.[1];

export function lacksOf(release: string): string[] {
  return LACKS.filter(
    ([from, mended]) =>
      compareLists(release, from) >= 0 && compareLists(release, mended) < 0,
  ).map(([, , lack]) => `solc ${release} ${lack}.`);
}
