import { decodeBytes, encodeText } from "../codecs/codecs.ts";
import { findAttribute } from "../runtime/attributes/get.ts";
import { loadedModules } from "../runtime/module-table.ts";
import { callee } from "../runtime/special.ts";
import { None } from "../runtime/values.ts";
import { python3Grammar } from "../syntax/grammar.ts";
import { rememberedSources } from "../tracebacks/sources.ts";

/** What a dialect may change about the prompt. */
export const promptRules = {
  /** A line of input as source. */
  decode: (line: Uint8Array): string => decodeBytes(line, "utf-8", "strict").replace(/\r\n$/, "\n"),
  /** The content of a `str` as it is written out. */
  encode: (text: string): Uint8Array => encodeText(text, "utf-8", "backslashreplace"),
  keywords: (): Iterable<string> => [...python3Grammar.keywords.keys(), "match", "case"],
  /** A first line that is a whole statement, and does nothing. */
  idleLine: /^[ \t\f]*(#.*)?\n$/s,
  /** Lets tracebacks quote a statement, however long ago it was typed. Gives the filename for its code. */
  keepSource(source: string, number: number): string {
    const filename = `<stdin>-${number}`;
    rememberedSources.set(filename, source);
    // On import, `linecache` takes the statements so far. It must be told of later ones.
    const register = findAttribute(loadedModules.get("linecache") ?? None, "_register_code");
    if (register !== undefined) callee(register).call(filename, source, "<stdin>");
    return filename;
  },
};
