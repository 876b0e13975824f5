import { figure } from "../../reference/format/wording.ts";

/** The compiler as the site serves it. */
export interface CompilerFile {
  url: string;
  /** In bytes. A server that compresses does not tell it. */
  size: number;
  version: string;
}

export async function download(
  { url, size }: CompilerFile,
  signal: AbortSignal,
  onProgress: (bytes: number) => void,
  cache: RequestCache,
): Promise<Blob> {
  const parts: BlobPart[] = [];
  let received = 0;
  try {
    const response = await fetch(url, { signal, cache });
    if (!response.ok) throw failure(`the server answered ${response.status}`);
    const reader = response.body!.getReader();
    for (let part; (part = (await reader.read()).value);) {
      parts.push(part);
      onProgress((received += part.length));
    }
  } catch (error) {
    throw error instanceof TypeError ? failure("the connection failed") : error;
  }
  // A sign-in page or half a file would otherwise fail later, as a syntax error.
  if (received !== size)
    throw failure(`${figure(received)} bytes came instead of ${figure(size)}`);
  return new Blob(parts, { type: "text/javascript" });
}

function failure(reason: string): Error {
  return new Error(`The compiler could not be downloaded: ${reason}.`);
}
