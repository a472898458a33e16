import type { Local } from "../../../../compiler/ir.ts";
import type { Context } from "../../../../compiler/lower/context.ts";
import type { Builder2 } from "./builder.ts";

export interface Context2 extends Context {
  readonly builder: Builder2;
  /** A function's one dict of its variables, which `locals()` gives and `exec` adds to. It is made when first needed. */
  readonly localsDict: Local;
}
