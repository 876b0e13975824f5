import compression from "compression";
import { readFileSync } from "node:fs";
import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http";
import { join } from "node:path";
import sirv from "sirv";

type Handler = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

/** The sub-path that a site was built for, which its scripts' addresses give away. */
export function baseUrlOf(folder: string): string {
  const home = readFileSync(join(folder, "index.html"), "utf8");
  return /src="?(\/[^">\s]*?|\/)assets\/js\//.exec(home)?.[1] ?? "/";
}

/** Serves a built site, and nothing outside its folder. */
export function createSiteServer(folder: string): Server {
  const baseUrl = baseUrlOf(folder);
  const notFound = readFileSync(join(folder, "404.html"));
  const compress = compression() as unknown as Handler;
  // `dev` looks files up on each request, so a rebuild needs no restart.
  const files = sirv(folder, { dev: true, etag: true, setHeaders });

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const missing = (): void => {
      response.writeHead(404, {
        "Content-Type": "text/html;charset=utf-8",
        "Cache-Control": "no-cache",
      });
      response.end(notFound);
    };
    const url = request.url!;
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else if (url.startsWith(baseUrl)) {
      request.url = url.slice(baseUrl.length - 1);
      // No page needs ranges, and sirv throws on one that runs backwards.
      delete request.headers.range;
      files(request, response, missing);
    } else if (url === "/" || `${url}/` === baseUrl) {
      response.writeHead(302, { Location: baseUrl }).end();
    } else missing();
  }

  return createServer((request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    compress(request, response, () => answer(request, response));
  });
}

/** A file under `assets/` has a hash of its contents in its name, so it never changes. */
function setHeaders(response: ServerResponse, path: string): void {
  response.setHeader(
    "Cache-Control",
    path.startsWith("/assets/")
      ? "public, max-age=31536000, immutable"
      : "no-cache",
  );
}
