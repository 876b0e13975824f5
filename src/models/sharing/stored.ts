import { shown } from "../../reference/format/wording.ts";

/** How one playground's work is written into links and drafts, and read back. */
export interface Stored<Work> {
  /** Names the draft in the browser's storage. */
  name: string;
  version: number;
  /** Checks data of this version or an earlier one. Gives nothing if it is damaged, and throws a `Refusal` if it can say more. */
  read(data: unknown, version: number): Work | undefined;
  /** The work that `?preset=NAME` opens. */
  preset?(name: string): Work | undefined;
}

/** The only version of the format that there was when links and drafts did not record one. */
export const UNRECORDED_VERSION = "0.1.0-draft.2";

/** A link or draft that cannot be opened. The message is for the reader. */
export class StoredError extends Error {
  override name = "StoredError";
}

/** Why sound data cannot be opened, as a clause: "it has 201 files, and the limit is 200". */
export class Refusal extends Error {
  override name = "Refusal";
}

/** The refusal of a name that a later release may know. Anything but a name is damage. */
export function refuseUnknown(what: string, name: unknown): undefined {
  if (typeof name !== "string") return undefined;
  throw new Refusal(`this site does not know its ${what}, ${shown(name)}`);
}

export function openStored<Work>(
  stored: Stored<Work>,
  what: string,
  version: number,
  load: () => unknown,
): Work {
  if (version > stored.version) {
    throw new StoredError(
      `This ${what} was made by a newer release of this site (version ${version}), and cannot be opened here.`,
    );
  }
  let work: Work | undefined;
  try {
    work = version >= 1 ? stored.read(load(), version) : undefined;
  } catch (error) {
    if (error instanceof Refusal)
      throw new StoredError(`This ${what} cannot be opened: ${error.message}.`);
    if (error instanceof StoredError) throw error;
  }
  if (work === undefined)
    throw new StoredError(
      `This ${what} is damaged or incomplete, and cannot be opened.`,
    );
  return work;
}
