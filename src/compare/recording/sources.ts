/** Sees each of the user's sources on its way to the compiler, and in 3.13 rewrites it. */

import { encodeText } from "../../codecs/codecs.ts";
import { decodeSource } from "../../codecs/source.ts";
import type { Options } from "../../dialects/python2/syntax/execution/compile.ts";
import { frontEnd } from "../../execution/compile.ts";
import { absolutePath } from "../../imports/files.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { toHostText } from "../../runtime/strings.ts";
import { systemText } from "../../runtime/system-text.ts";
import { normalizeNewlines } from "../../syntax/source-lines.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import { isUserSource } from "../../tracing/user-sources.ts";
import type { Rewrite } from "../results.ts";
import { type Rewritten, rewrite } from "../rewriting/rewrite.ts";

const MAKES_SET = /\b(?:frozen)?set\b|\{[^{}:,]*(?:,|\bfor\b)|keys\(\) *[-&|^]/;

export interface UserSource {
  /** Absent for the program itself. */
  readonly file: string | undefined;
  readonly text: string;
  readonly rewritten: Rewritten | undefined;
}

/** The same in both dialects, one of which would have it relative. */
export function fullPath(file: string): string {
  return systemText.toHost(absolutePath(systemText.fromHost(file)));
}

/** In the host's text. It is never compiled, so it may be a guess where the encoding is wrong. */
function readableText(input: string | Uint8Array, decoded: string | undefined): string {
  if (typeof input === "string") return systemText.toHost(input);
  return decoded === undefined ? new TextDecoder().decode(input) : toHostText(decoded);
}

export class UserSources {
  /** By the file name that their code has, in the host's text. */
  readonly byName = new Map<string, UserSource>();
  /** The module that rewritten code needs, once there is any. */
  support: Value | undefined = undefined;

  /** Call after any tracing has started, so that what is traced is the rewritten source. */
  constructor() {
    const { compile } = frontEnd;
    frontEnd.compile = (input, options) => {
      const { filename } = options;
      const isProgram = this.byName.size === 0;
      if (!isUserSource(input, filename, isProgram)) return compile(input, options);
      // As at a terminal, 2.7 takes a program that is not in a file to be UTF-8.
      const asTyped: Options = typeof input === "string" ? { ...options, origin: "prompt" } : options;
      return compile(this.admit(input, filename, isProgram), asTyped);
    };
  }

  get rewrites(): Rewrite[] {
    return [...this.byName.values()].flatMap(({ file, rewritten }) =>
      (rewritten?.rewrites ?? []).map(({ line, message }) => ({
        line,
        message: toHostText(message),
        ...(file && { file }),
      })),
    );
  }

  get mayHaveSets(): boolean {
    return [...this.byName.values()].some(({ text }) => MAKES_SET.test(text));
  }

  lineText(name: string, line: number): string {
    return normalizeNewlines(this.byName.get(name)?.text ?? "").split("\n")[line - 1] ?? "";
  }

  private admit(input: string | Uint8Array, filename: string, isProgram: boolean): string | Uint8Array {
    const decoded = typeof input === "string" ? input : attempt(() => decodeSource(input, filename), ExceptionType);
    const rewritten = isPython2() || decoded === undefined ? undefined : rewrite(decoded);
    const name = systemText.toHost(filename);
    const text = readableText(input, decoded);
    this.byName.set(name, { file: isProgram ? undefined : fullPath(name), text, rewritten });
    if (/\brandom\b/.test(text)) interpreter.services.importModule("_same_luck");
    if (rewritten === undefined) return input;
    this.support ??= interpreter.services.importModule("_rewritten");
    // The mark of UTF-16 overrules whatever encoding the text declares.
    return typeof input === "string" ? rewritten.text : encodeText(rewritten.text, "utf-16", "surrogatepass");
  }
}
