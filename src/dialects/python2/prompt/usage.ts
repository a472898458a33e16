/** 2.7 has no `__text_signature__`: its builtins name their parameters in their docstrings. Help adds that line to ours. */
import { BuiltinCallable, functions } from "../../../runtime/define/builtin-function.ts";
import { MethodDescriptor } from "../../../runtime/define/descriptors.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import { None } from "../../../runtime/values.ts";

function parametersOf(thing: Value): string | undefined {
  if (thing instanceof BuiltinCallable || thing instanceof MethodDescriptor) return thing.builtin.signature.text;
  if (!(thing instanceof PyType) || thing.isHeap) return undefined;
  const makers = ["__init__", "__new__"].map((name) => thing.attributes.get(name) ?? None);
  return makers.map(parametersOf).find((text) => text !== undefined && !text.startsWith("*"));
}

/** An optional parameter without a default that could be shown stands in brackets. */
function spelled(parameters: string): string {
  const parts = parameters.split(", ").filter((part) => part !== "/" && part !== "*");
  return parts.map((part) => part.replace(/^(\w+)=\?$/, "[$1]")).join(", ");
}

export const usageModule: NativeModule = {
  name: "_usage",
  doc: "The parameters of builtins, for help.",
  functions: functions({
    parameters: {
      signature: "builtin, /",
      doc: "The parameters of a built-in function, method or class as text, or None for anything else.",
      call(thing) {
        const parameters = parametersOf(thing);
        return parameters === undefined ? None : spelled(parameters);
      },
    },
  }),
};
