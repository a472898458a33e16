/** Real Chromium, and a plain static host on 127.0.0.1 that sets no special headers. */

import { cpSync, existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { ROOT } from "../../scripts/output.js";
import { makeFolder } from "../support/folders.js";

const CONTENT_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  if (!existsSync(executablePath)) throw new Error(`${executablePath} is missing: install Chromium, or set CHROMIUM`);
  return chromium.launch({ executablePath });
}

/** Serves a folder under `/some/folder/`. `served` lists the body of every response so far, with its path. */
export async function serveFolder(folder) {
  const base = "/some/folder/";
  const served = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname.slice(base.length) || "index.html";
    const file = join(folder, path);
    if (!pathname.startsWith(base) || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
      response.writeHead(404).end();
      return;
    }
    const body = readFileSync(file);
    served.push({ path, body });
    response.writeHead(200, { "Content-Type": CONTENT_TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    served,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Writes a Vite app with no configuration, and the package where `npm install` would put it. Gives its folder. */
export function makeApp(script) {
  const root = makeFolder({
    "package.json": JSON.stringify({ type: "module" }),
    "index.html": '<!doctype html><script type="module" src="./main.js"></script>',
    "main.js": script,
  });
  for (const name of ["package.json", "dist/browser"]) {
    cpSync(join(ROOT, name), join(root, "node_modules/amphis", name), { recursive: true });
  }
  return root;
}

/** Builds an app and serves the result. Its addresses are relative only because it is served from a subfolder. */
export async function serveBuiltApp(root) {
  const { build } = await import("vite");
  await build({ root, base: "./", logLevel: "warn" });
  return serveFolder(join(root, "dist"));
}

export async function serveAppInDevelopment(root) {
  const vite = await import("vite");
  const server = await vite.createServer({ root, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
