import type { Span } from "../../syntax/tree.ts";
import { ABSENT, type Operand, text } from "../ir.ts";
import type { Context } from "./context.ts";

/** `await value`. `origin` names the special method that gave the value, for the error if it cannot be awaited. */
export function awaitValue(context: Context, value: Operand, span: Span, origin?: string): Operand {
  const { builder } = context;
  const iterator = builder.support("awaitedIterator", [value, origin === undefined ? ABSENT : text(origin)], span);
  return builder.compute({ kind: "delegate" }, [iterator], span);
}
