// What other pages say about the vectors. The build writes these out, so that
// such a page does not have to load the vectors themselves.
import { VERSIONS } from "../src/reference/format/versions.ts";
import { files, KIND_NAMES, KINDS, vectorsOf } from "./files.ts";
import type { Vector } from "./vector.ts";

const isRuled = ({ basis }: Vector): boolean => basis === "ruling";

/** Each kind's files, the latest version first. */
export const downloads = KIND_NAMES.map((kind) => ({
  kind,
  tests: KINDS[kind].tests,
  files: VERSIONS.toReversed().map((version) => {
    const { vectors } = files[`${version}/${kind}`];
    return {
      path: `${version}/${kind}.json`,
      total: vectors.length,
      rulings: vectors.filter(isRuled).length,
    };
  }),
}));

/** The vectors that rest on a ruling. */
export const ruled = KIND_NAMES.flatMap((kind) =>
  vectorsOf(kind)
    .filter(isRuled)
    .map(({ id, description }) => ({ kind, id, description })),
);
