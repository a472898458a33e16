import type { Builtin } from "../../runtime/define/builtin.ts";

/** `__text_signature__`, from which `inspect` learns a builtin's parameters. `receiver` is `$self` or its like. */
export function textSignature({ signature }: Builtin, receiver: string | undefined): string {
  const parts = signature.text === "" ? [] : signature.text.replaceAll("=?", "=<unrepresentable>").split(", ");
  if (receiver !== undefined) parts.unshift(...(parts.includes("/") ? [receiver] : [receiver, "/"]));
  return `(${parts.join(", ")})`;
}
