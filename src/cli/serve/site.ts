import { readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { extname, join, resolve, sep } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".xml": "application/xml",
  ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
};

/** A request handler for the files in `folder`. */
export function serveFolder(folder: string): RequestListener {
  const root = resolve(folder);
  return async (request, response) => {
    try {
      const { pathname } = new URL(request.url!, "http://localhost");
      if (pathname === "/") return void response.writeHead(302, { Location: "/workbench.html?sample=nda" }).end();
      const path = join(root, decodeURIComponent(pathname));
      if (!path.startsWith(root + sep)) throw new Error("outside the site");
      const content = await readFile(path);
      // Office shows no ribbon icon that it may not cache.
      const caching = extname(path) === ".png" ? "max-age=3600" : "no-cache";
      response
        .writeHead(200, {
          "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
          "Cache-Control": caching,
          "X-Content-Type-Options": "nosniff",
        })
        .end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    }
  };
}
