/** Compiling what a JavaScript program hands in, as the code of `__main__`. */
import { absolutePath, folderOf, readFile } from "../imports/files.ts";
import { promptRules } from "../prompt/rules.ts";
import type { PyCode } from "../runtime/calls/code.ts";
import type { PyDict } from "../runtime/dict.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { ExceptionType } from "../runtime/exceptions/hierarchy.ts";
import { type CompileOptions, interpreter } from "../runtime/interpreter.ts";
import { sysAttribute } from "../runtime/module-table.ts";
import { setItem } from "../runtime/operators/items.ts";
import { systemText } from "../runtime/system-text.ts";
import { PyList } from "../runtime/values.ts";
import type { Root, Statement } from "../syntax/tree.ts";
import { rememberedSources } from "../tracebacks/sources.ts";
import { isSelfContained } from "./containment.ts";
import type { GuestRules } from "./rules.ts";
import type { Script } from "./tasks.ts";

/** The variable that receives the last expression's value. No program can spell it. */
export const LAST_VALUE = "<value>";
const FIRST_NAME = "<string>";

function keepingLastValue(tree: Root): Root {
  const last = tree.kind === "Module" ? tree.body.at(-1) : undefined;
  if (tree.kind !== "Module" || last?.kind !== "Expr") return tree;
  const { value, ...span } = last;
  const kept: Statement = { ...span, kind: "Assign", targets: [{ ...span, kind: "Name", id: LAST_VALUE }], value };
  return { ...tree, body: tree.body.with(-1, kept) };
}

function echoing(tree: Root): Root {
  return tree.kind === "Module" ? { ...tree, kind: "Interactive" } : tree;
}

export class ScriptCompiler {
  /** The name of each script so far. They differ, so that a traceback quotes the right one. */
  readonly filenames = new Set<string>();
  private count = 0;
  /** As at the prompt, a `__future__` import holds for all later scripts. */
  private future: Pick<CompileOptions, "futureAnnotations" | "futureFlags"> = {};

  /** The last source that was found to be self-contained. A formula is often run many times in a row. */
  private proven: { readonly source: string; readonly code: PyCode } | undefined = undefined;

  constructor(private readonly rules: GuestRules) {}

  isSelfContained(source: string): boolean {
    if (source === this.proven?.source) return true;
    let verdict = false;
    const revise = (tree: Root): Root => {
      verdict = isSelfContained(tree);
      return keepingLastValue(tree);
    };
    const code = attempt(
      () => this.rules.compile(source, { filename: FIRST_NAME, mode: "exec", revise }),
      ExceptionType,
    );
    this.proven = verdict && code !== undefined ? { source, code } : undefined;
    return this.proven !== undefined;
  }

  forget(): void {
    this.filenames.clear();
    rememberedSources.clear();
    this.count = 0;
    this.future = {};
  }

  compile(script: Script, globals: PyDict, keepsValue: boolean): PyCode {
    const filename = this.nameOf(script);
    this.filenames.add(filename);
    const isAsProven = filename === FIRST_NAME && keepsValue && script.kind === "text";
    if (isAsProven && script.source === this.proven?.source) return this.proven.code;
    const keeping = keepsValue ? keepingLastValue : undefined;
    const revise = script.kind === "statement" ? echoing : keeping;
    const options: CompileOptions = { filename, mode: "exec", revise };
    const code =
      script.kind === "file"
        ? compileFile(globals, options)
        : this.rules.compile(script.source, { ...options, ...this.future });
    this.future = { futureAnnotations: code.unit.futureAnnotations, futureFlags: code.unit.futureFlags };
    return code;
  }

  private nameOf(script: Script): string {
    const number = this.count++;
    if (script.kind === "file") return systemText.fromHost(script.path);
    const source = systemText.fromHost(script.source);
    if (script.kind === "statement") return promptRules.keepSource(source, number);
    const filename = number === 0 ? FIRST_NAME : `<string-${number + 1}>`;
    rememberedSources.set(filename, source);
    return filename;
  }

  /** A source with a mistake in it is complete: more lines would not help. */
  isComplete(source: string): boolean {
    const lines = source.split(/\r\n?|\n/).map((line) => `${systemText.fromHost(line)}\n`);
    let taken = 0;
    const typing = { nextLine: (): string | undefined => lines.at(taken++), finish: () => "<stdin>" };
    const options: CompileOptions = { filename: "<stdin>", mode: "single", typing, ...this.future };
    while (taken < lines.length) {
      const first = lines[taken++];
      if (/^\s*(#.*)?\n$/.test(first)) continue;
      if (attempt(() => interpreter.services.compile(first, options), ExceptionType) === undefined) break;
    }
    return taken <= lines.length;
  }
}

function compileFile(globals: PyDict, options: CompileOptions): PyCode {
  const { filename } = options;
  globals.set("__file__", filename);
  interpreter.services.sys.set("argv", new PyList([filename]));
  setItem(sysAttribute("path"), 0, folderOf(absolutePath(filename)));
  return interpreter.services.compile(readFile(filename), options);
}
