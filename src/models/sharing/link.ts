import { Gunzip, gzipSync, strFromU8, strToU8 } from "fflate";
import { figure } from "../../reference/format/wording.ts";
import { openStored, StoredError, type Stored } from "./stored.ts";

/** Browsers refuse addresses of about 2 MB. */
export const MAX_LINK_LENGTH = 1_000_000;
/** A short link can inflate a thousandfold, so its contents have a limit too. */
export const MAX_LINK_CONTENTS = 4_000_000;

/** `#v`, the stored version, `=` and the work as gzipped JSON in base64url. A fragment is never sent to a server. */
export function encodeLink<Work>(
  { version }: Stored<Work>,
  work: NoInfer<Work>,
): string {
  const json = strToU8(JSON.stringify(work));
  if (json.length > MAX_LINK_CONTENTS)
    throw new StoredError(
      `This is too large for a link: it has ${figure(json.length)} bytes, and the limit is ${figure(MAX_LINK_CONTENTS)}.`,
    );
  const base64 = btoa(strFromU8(gzipSync(json, { level: 9, mtime: 0 }), true));
  const fragment = `#v${version}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > MAX_LINK_LENGTH)
    throw new StoredError(
      `This is too large for a link: the link would have ${overLength(fragment)}.`,
    );
  return fragment;
}

/** Gives nothing for a fragment that is not a share link. Throws a `StoredError`. */
export function decodeLink<Work>(
  stored: Stored<Work>,
  fragment: string,
): Work | undefined {
  const [, version, data] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (fragment.length > MAX_LINK_LENGTH)
    throw tooLarge(`it has ${overLength(fragment)}`);
  return openStored(stored, "link", Number(version), () => {
    const packed = strToU8(
      atob(data.replaceAll("-", "+").replaceAll("_", "/")),
      true,
    );
    return JSON.parse(inflate(packed));
  });
}

/** Inflates a little at a time, so as to stop at the limit. */
function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    size += part.length;
    if (size > MAX_LINK_CONTENTS)
      throw tooLarge(
        `it unpacks to more than the limit of ${figure(MAX_LINK_CONTENTS)} bytes`,
      );
    parts.push(part);
  });
  for (let at = 0; at < packed.length; at += 1024) {
    stream.push(packed.subarray(at, at + 1024), at + 1024 >= packed.length);
  }
  const text = parts
    .map((part) => decoder.decode(part, { stream: true }))
    .join("");
  // fflate skips the checksum, and a changed character can still inflate to JSON.
  const trailer = (bytes: Uint8Array): string => bytes.subarray(-8).join();
  if (trailer(gzipSync(strToU8(text), { level: 0 })) !== trailer(packed))
    throw new Error("wrong checksum");
  return text;
}

function overLength({ length }: string): string {
  return `${figure(length)} characters, and the limit is ${figure(MAX_LINK_LENGTH)}`;
}

function tooLarge(why: string): StoredError {
  return new StoredError(`This link is too large to open: ${why}.`);
}
