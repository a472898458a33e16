import { type CodeUnit, type CompiledBody, EXPECTS_FAILURE } from "../../compiler/unit.ts";
import type { PyDict } from "../dict.ts";
import { PyObject, type Value } from "../object.ts";
import { nativeType } from "../type.ts";
import type { PyFunction } from "./function.ts";

export type Entry = (this: PyFunction, ...args: Value[]) => Value;

/** A unit's JavaScript, tied to one dict of globals. */
export interface LinkedCode {
  readonly globals: PyDict;
  /** Takes the positional arguments of a call, however many. */
  readonly call: Entry;
  /** Takes one value for each parameter, in the order of `variableNames`. */
  readonly body: Entry;
}

export type Linker = (code: PyCode, globals: PyDict) => LinkedCode;

/** Where in the source something happened. Lines count from 1, and columns from 0 in UTF-16 units. */
export interface SourceSpan {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface CodeOrigin {
  readonly source: string | Uint8Array;
  readonly mode: string;
  readonly optimize: number;
}

export class PyCode extends PyObject {
  /** The latest linking. Nearly all code only ever runs with one dict of globals. */
  linked: LinkedCode | undefined = undefined;
  /** What the code of a whole source was compiled from, for `marshal` to store. */
  origin: CodeOrigin | undefined = undefined;
  private compiledBody: CompiledBody | undefined = undefined;

  constructor(
    readonly unit: CodeUnit,
    readonly filename: string,
    readonly linker: Linker,
    private childCodes: readonly PyCode[] | undefined = undefined,
  ) {
    super();
  }

  get compiled(): CompiledBody {
    const { body } = this.unit;
    this.compiledBody ??= typeof body === "function" ? body() : body;
    return this.compiledBody;
  }

  /** The code of the functions and classes defined directly inside. */
  get children(): readonly PyCode[] {
    this.childCodes ??= this.compiled.children.map((unit) => new PyCode(unit, this.filename, this.linker));
    return this.childCodes;
  }

  link(globals: PyDict): LinkedCode {
    if (this.linked?.globals !== globals) this.linked = this.linker(this, globals);
    return this.linked;
  }

  /** A frame that has noted no site yet may still show one of an earlier frame's, so an unknown site is the start. */
  spanAt(site: number): SourceSpan {
    const { spans } = this.compiled;
    const offset = (site & ~EXPECTS_FAILURE) * 4;
    const start = offset < spans.length ? offset : 0;
    return { line: spans[start], column: spans[start + 1], endLine: spans[start + 2], endColumn: spans[start + 3] };
  }
}
export const CodeType = nativeType("code", PyCode, {
  isFinal: true,
  hasWeakReferences: true,
  doc: "Compiled source, ready to run.",
});
