/**
 * Bundles an engine as a core and its chunks. `src/runtime/chunks.ts` is the other half.
 *
 * The core is all that the entry reaches through static imports, and each `import()` starts a chunk. Each of them
 * becomes one function, since a module could not be instantiated once for every interpreter.
 */
import { basename, relative, resolve, sep } from "node:path";
import { bundleFiles, fingerprintOf } from "./bundle.js";
import { flattenClasses } from "./flatten-classes.js";
import { ROOT } from "./output.js";

const CORE = "core:";
const IMPORT = /\bimport\s*(?:\{([^}]*)\}\s*from\s*|\*\s*as\s+([\w$]+)\s+from\s*)?"((?:core:|\.\/)[^"]+)";?/g;
const DYNAMIC_IMPORT = /\bimport\(\s*"(?:\.\/|core:)([^"]+)"\s*\)/g;
const EXPORT = /\bexport\s*\{([^}]*)\};?\s*$/;

const sourcePath = ({ resolveDir, path }) => relative(ROOT, resolve(resolveDir, path)).replaceAll(sep, "/");
const chunkName = (path) => path.replace(/^src\/|\.ts$/g, "").replaceAll("/", "-");

/** The files of the core, and every file that some `import()` names. */
async function survey(entry) {
  const { inputs } = (await bundleFiles({ entryPoints: [entry], platform: "neutral", metafile: true })).metafile;
  const isDynamic = ({ kind }) => kind === "dynamic-import";
  const core = new Set([entry]);
  for (const path of core) {
    for (const edge of inputs[path].imports) if (!isDynamic(edge) && !edge.external) core.add(edge.path);
  }
  const named = Object.values(inputs).flatMap(({ imports }) => imports.filter(isDynamic).map(({ path }) => path));
  return { core, starts: [...new Set(named)].sort() };
}

/** Leaves out the files that `nameOf` gives a name to, and has the output import them by that name. */
function leavingOut(filter, nameOf) {
  const onResolve = (request) => {
    const path = nameOf(sourcePath(request), request.kind);
    return path === undefined ? undefined : { path, external: true };
  };
  return { name: "leave out", setup: (build) => build.onResolve({ filter }, onResolve) };
}

/** Numbers whatever the chunks take from the core. */
class SharedNames {
  keys = new Map();

  indexOf(path, name) {
    const key = `${name} ${path}`;
    if (!this.keys.has(key)) this.keys.set(key, this.keys.size);
    return this.keys.get(key);
  }

  /** The source of a module that is the entry and also offers these. */
  entryAround(entry) {
    const imports = [...this.keys].map(([key, index]) => {
      const [name, path] = key.split(" ");
      return `import ${name === "*" ? `* as s${index}` : `{ ${name} as s${index} }`} from "./${path}";`;
    });
    const values = imports.map((_, index) => `s${index}`);
    return `export * from "./${entry}";\n${imports.join("\n")}\nexport const sharedWithChunks = () => [${values}];`;
  }
}

/** Reads `a as b, c` as pairs of names. */
function pairsOf(list = "") {
  const pairs = list.split(",").map((item) => item.trim().split(/\s+as\s+/));
  return pairs.filter(([first]) => first !== "").map(([first, second = first]) => [first, second]);
}

function declarationFor(list, namespace, path, shared) {
  const pairs = namespace === undefined ? pairsOf(list) : [["*", namespace]];
  if (!path.startsWith(CORE)) {
    return `const{${pairs.map((pair) => pair.join(":"))}}=loadChunk("${basename(path)}");`;
  }
  const fields = pairs.map(([name, local]) => `${local}=fromCore[${shared.indexOf(path.slice(CORE.length), name)}]`);
  return fields.length === 0 ? "" : `const ${fields};`;
}

function withChunkNames(text) {
  return text.replace(DYNAMIC_IMPORT, (_, path) => `"${path.endsWith(".ts") ? `${chunkName(path)}.js` : path}"`);
}

/** The first line is a fingerprint, which ties V8's code cache to this very text. */
export function asFunction(parameters, body) {
  return `//${fingerprintOf(body)}\n(function (${parameters}) {\n"use strict";\n${body}\n})`;
}

function chunkFunction(text, shared) {
  const body = withChunkNames(text)
    .replace(IMPORT, (_, list, namespace, path) => declarationFor(list, namespace, path, shared))
    .replace(EXPORT, (_, list) => `;return{${pairsOf(list).map(([local, name]) => `${name}:${local}`)}};`);
  return asFunction("fromCore, loadChunk", body);
}

async function bundleChunks({ core, starts }, shared, options) {
  const { outputFiles, metafile } = await bundleFiles({
    ...options,
    entryPoints: starts.filter((path) => !core.has(path)).map((path) => ({ in: path, out: chunkName(path) })),
    format: "esm",
    splitting: true,
    outdir: "chunks",
    chunkNames: "shared-[hash]",
    plugins: [flattenClasses, leavingOut(/^\./, (path) => (core.has(path) ? CORE + path : undefined))],
  });
  const chunks = new Map(outputFiles.map(({ path, text }) => [basename(path), chunkFunction(text, shared)]));
  // A file that one dialect loads on demand may be part of the other's core.
  for (const path of starts.filter((start) => core.has(start))) {
    chunks.set(`${chunkName(path)}.js`, asFunction("fromCore", `return fromCore[${shared.indexOf(path, "*")}];`));
  }
  return { chunks, metafile };
}

async function bundleCore(entry, { starts }, shared, options) {
  const mayStartChunk = new RegExp(`/(${starts.map((path) => basename(path)).join("|")})$`);
  const { outputFiles, metafile } = await bundleFiles({
    ...options,
    stdin: { contents: shared.entryAround(entry), resolveDir: ROOT },
    plugins: [
      flattenClasses,
      leavingOut(mayStartChunk, (path, kind) => (kind === "dynamic-import" ? CORE + path : undefined)),
    ],
  });
  return { text: asFunction("module", `${withChunkNames(outputFiles[0].text)}return module.exports;`), metafile };
}

/** Gives the text of the core, that of each chunk by its name, and esbuild's account of what went into them. */
export async function bundleEngine(entry, { define, isReadable }) {
  const minifying = isReadable ? { minifyWhitespace: true } : { minify: true };
  const options = { platform: "neutral", ...minifying, define, metafile: true, legalComments: "none" };
  const files = await survey(entry);
  const shared = new SharedNames();
  const { chunks, metafile } = await bundleChunks(files, shared, options);
  const core = await bundleCore(entry, files, shared, { ...options, lineLimit: 200 });
  return { core: core.text, chunks, metafiles: [core.metafile, metafile] };
}
