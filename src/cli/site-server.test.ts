import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { createSiteServer } from "./site-server.ts";

const SCRIPT = "console.log(1);\n".repeat(500);

/** A small site with a secret beside it. `get` sends its path exactly as written. */
async function serve(baseUrl = "/") {
  const root = mkdtempSync(join(tmpdir(), "site-"));
  for (const [path, text] of Object.entries({
    "site/index.html": `<script src=${baseUrl}assets/js/main.1a2b.js></script>`,
    "site/404.html": "nothing here",
    "site/spec/index.html": "the spec",
    "site/assets/js/main.1a2b.js": SCRIPT,
    "site-private/secret.txt": "secret",
    "secret.txt": "secret",
  })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const server = createSiteServer(join(root, "site")).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    rmSync(root, { recursive: true });
  });
  return async (path, headers = {}, method = "GET") => {
    const { port } = server.address();
    const sent = request({
      host: "127.0.0.1",
      port,
      path,
      headers,
      method,
      agent: false,
    });
    const [response] = await once(sent.end(), "response");
    const body = await buffer(response);
    return {
      status: response.statusCode,
      headers: response.headers,
      body,
      text: `${body}`,
    };
  };
}

describe("the site server", () => {
  it("serves a page with or without its last slash, and revalidates it", async () => {
    const get = await serve();
    const page = await get("/spec?x=1");
    expect([page.text, (await get("/spec/")).text]).toEqual([
      "the spec",
      "the spec",
    ]);
    expect(page.headers["cache-control"]).toBe("no-cache");
    const again = await get("/spec", { "if-none-match": page.headers.etag });
    expect(again.status).toBe(304);
  });

  it("compresses assets for those who ask, and lets them be kept for good", async () => {
    const get = await serve();
    const path = "/assets/js/main.1a2b.js";
    const { headers, body } = await get(path, { "accept-encoding": "gzip" });
    expect(headers["cache-control"]).toContain("immutable");
    expect(`${gunzipSync(body)}`).toBe(SCRIPT);
    expect((await get(path)).text).toBe(SCRIPT);
  });

  it.each([
    "/missing",
    "/assets/js/missing.js",
    "/../secret.txt",
    "/%2e%2e/secret.txt",
    "/..%2fsecret.txt",
    "/..%5csecret.txt",
    "/../site-private/secret.txt",
    "/%00",
    "/%zz",
  ])("gives the 404 page for %s", async (path) => {
    const { status, text, headers } = await (await serve())(path);
    expect([status, text, headers["cache-control"]]).toEqual([
      404,
      "nothing here",
      "no-cache",
    ]);
  });

  it("outlives a backward range, and refuses other methods", async () => {
    const get = await serve();
    expect((await get("/spec", { range: "bytes=5-2" })).text).toBe("the spec");
    expect((await get("/spec", {}, "POST")).status).toBe(405);
  });

  it("serves a site under the sub-path that it was built for", async () => {
    const get = await serve("/handbook/");
    expect((await get("/handbook/spec")).text).toBe("the spec");
    expect((await get("/")).headers.location).toBe("/handbook/");
    expect((await get("/spec")).status).toBe(404);
  });
});
