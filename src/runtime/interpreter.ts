import type { Host } from "../hosts/host.ts";
import type { Root } from "../syntax/tree.ts";
import type { Linker, PyCode } from "./calls/code.ts";
import type { PyDict } from "./dict.ts";
import type { PyException } from "./exceptions/exception.ts";
import type { Value } from "./object.ts";
import type { PyType } from "./type.ts";

/** A statement that is being typed. */
export interface Typing {
  /** Gives undefined at the end of the input. */
  nextLine(): string | undefined;
  /** Called once the statement has parsed. Gives the filename for its code. */
  finish(source: string): string;
}

export interface CompileOptions {
  readonly filename: string;
  readonly mode: "exec" | "eval" | "single";
  /** Compile as if the source began with `from __future__ import annotations`. */
  readonly futureAnnotations?: boolean;
  /** The `__future__` features of 2.7 to start with, as in `CodeUnit.futureFlags`. */
  readonly futureFlags?: number;
  /** As the `optimize` argument of `compile`: 1 drops asserts, 2 drops docstrings too. */
  readonly optimize?: number;
  /** At the prompt the source is only a statement's first line. */
  readonly typing?: Typing;
  /** Is shown the parsed source, and gives the tree to compile in its place. */
  readonly revise?: (tree: Root) => Root;
}

/** A resource that is one JavaScript function. It holds no state, so all interpreters may use the same one. */
export type Script = <Result>(...parameters: unknown[]) => Result;

/** What the runtime needs from the layers above it. They are handed in at start-up, so that imports run one way. */
export interface Services {
  readonly host: Host;
  readonly builtins: PyDict;
  /** The namespace of the `sys` module. */
  readonly sys: PyDict;
  /** Compiles text, or bytes with their coding line, and raises `SyntaxError` as Python does. */
  compile(source: string | Uint8Array, options: CompileOptions): PyCode;
  readonly link: Linker;
  /** Imports a module by its full name and returns that module. */
  importModule(name: string): Value;
  /** Issues a warning that is blamed on a place in some source, or else on the running Python function. */
  warn(category: PyType, message: string, place?: { readonly filename: string; readonly line: number }): void;
  /** Hands `sys.unraisablehook` an exception that nothing can catch. `object` is what was running, such as a callback. */
  reportIgnored(error: PyException, object: Value, heading?: string): void;
  /** The text of a file that the build put beside the engine, such as a table of Unicode data. */
  readResource(name: string): string | undefined;
  loadScript(name: string): Script;
}

/**
 * The state of one interpreter.
 *
 * Every interpreter is a fresh instance of the whole engine (see `docs/architecture.md`), so this, like all
 * module-level state below the hosts, is shared with no other.
 */
class Interpreter {
  private connected: Services | undefined = undefined;

  connect(services: Services): void {
    this.connected = services;
  }

  get services(): Services {
    if (this.connected === undefined) throw new Error("the interpreter has not been started");
    return this.connected;
  }
}

export const interpreter = new Interpreter();
