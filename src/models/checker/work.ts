import { schemasOf } from "../../reference/format/schemas.ts";
import {
  isVersion,
  LATEST_VERSION,
  type Version,
} from "../../reference/format/versions.ts";
import {
  refuseUnknown,
  UNRECORDED_VERSION,
  type Stored,
} from "../sharing/stored.ts";

/** What links and drafts hold. Files are never kept. */
export interface CheckWork {
  text: string;
  /** A schema's full name, or `""` to have the text recognised. */
  schema: string;
  /** The version to check by, or `""` for the text's stamp, or else the latest. */
  version: Version | "";
}

export const BLANK: CheckWork = { text: "", schema: "", version: "" };

/** The schemas that can be chosen beside a version. */
export const schemasFor = (version: CheckWork["version"]): string[] =>
  Object.keys(schemasOf(version || LATEST_VERSION));

export const CHECKER = "/playground/check";

/** Longer text is treated as a file, since an editor and a draft would be slow with it. */
export const MAX_EDITED = 500_000;

export const storedCheckWork: Stored<CheckWork> = {
  name: "check",
  version: 2,
  read(data, storedAs) {
    const { text, schema, version: recorded } = data as CheckWork;
    const version = storedAs < 2 ? UNRECORDED_VERSION : recorded;
    if (version !== "" && !isVersion(version))
      return refuseUnknown("version of the format", version);
    if (typeof text !== "string") return undefined;
    if (schema !== "" && !schemasFor(version).includes(schema))
      return refuseUnknown("schema", schema);
    return { text, schema, version };
  },
};
