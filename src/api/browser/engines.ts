/** Downloads the engine's files as they are needed. The engine cannot wait for a promise, so the requests block. */
import type { Engine, Resources } from "../../engine.ts";
import type { DialectName } from "../../program/invocation.ts";
import type { Script } from "../../runtime/interpreter.ts";
import { type Engines, RESOURCE_FOLDER } from "../sandbox/surroundings.ts";
import type { Catalogue } from "./catalogue.ts";

export function getNow(url: string): XMLHttpRequest {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.overrideMimeType("text/plain; charset=utf-8");
  request.send();
  return request;
}

function tryDownload(url: string): string | undefined {
  try {
    const { status, responseText } = getNow(url);
    return status === 200 ? responseText : undefined;
  } catch {
    return undefined;
  }
}

function raise(reason: string): never {
  throw new Error(reason);
}

export class DownloadedEngines implements Engines {
  private readonly downloaded = new Set<string>();
  private readonly texts = new Map<string, string>();
  private readonly scripts = new Map<string, Script>();

  readonly resources: Resources = {
    folder: RESOURCE_FOLDER,
    read: (name) => this.read(name),
    loadScript: (name) => this.script(name),
    parsesAsPython2: () => false,
  };

  /** `fail` is told of a download that did not succeed. */
  constructor(
    private readonly catalogue: Catalogue,
    private readonly fail: (reason: string) => never = raise,
  ) {}

  instantiate(dialect: DialectName): Engine {
    this.download(this.catalogue.starts[dialect]);
    return this.script(`engine-${dialect}.js`)({});
  }

  private script(name: string): Script {
    const script = this.scripts.get(name) ?? new Function(`return (${this.read(name)})`)();
    this.scripts.set(name, script);
    return script;
  }

  private read(name: string): string | undefined {
    const pack = this.texts.has(name) ? undefined : this.catalogue.packs.findLast(([from]) => from <= name);
    if (pack !== undefined) this.download(pack[1]);
    return this.texts.get(name);
  }

  /** A pack's first line lists its files and their lengths, and their texts follow. */
  private download(url: string): void {
    if (this.downloaded.has(url)) return;
    const responseText = tryDownload(url);
    if (!responseText?.startsWith("[[")) {
      this.fail(`part of the engine could not be downloaded from ${url}: check the connection, or reload the page`);
    }
    let start = responseText.indexOf("\n") + 1;
    const listing: [name: string, length: number][] = JSON.parse(responseText.slice(0, start));
    for (const [name, length] of listing) {
      this.texts.set(name, responseText.slice(start, start + length));
      start += length;
    }
    this.downloaded.add(url);
  }
}
