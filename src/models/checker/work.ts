import { schemaNames } from "../../reference/format/schemas.ts";
import type { Stored } from "../sharing/stored.ts";

/** What links and drafts hold. Files are never kept. */
export interface CheckWork {
  text: string;
  /** A schema's full name, or `""` to have the text recognised. */
  schema: string;
}

export const CHECKER = "/playground/check";

/** Longer text is treated as a file, since an editor and a draft would be slow with it. */
export const MAX_EDITED = 500_000;

export const storedCheckWork: Stored<CheckWork> = {
  name: "check",
  version: 1,
  read(data) {
    const { text, schema } = data as CheckWork;
    const known = schema === "" || schemaNames.includes(schema);
    return typeof text === "string" && known ? { text, schema } : undefined;
  },
};
