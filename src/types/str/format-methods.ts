/** The methods of `str` that format. */
import { braceFormat } from "../../formatting/braces.ts";
import { formatText } from "../../formatting/format-value.ts";
import { formatSpecText } from "../../formatting/spec.ts";
import { Builtin } from "../../runtime/define/builtin.ts";
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { NO_KEYWORDS, type Value } from "../../runtime/object.ts";
import { type PyTuple, StrType, strValue } from "../../runtime/values.ts";

/** A call without keywords goes straight to the template, and makes no tuple or dict. */
function formatMethod(): MethodDescriptor {
  const builtin = new Builtin("format", "str.format", {
    signature: "*args, **kwargs",
    doc: "The text with each {field} replaced by the argument that it names.",
  });
  const body = (text: string, args: PyTuple, kwargs: PyDict): Value => braceFormat(text, args.items, kwargs);
  const method = new MethodDescriptor(builtin, StrType, strValue, body);
  method.call = (receiver?: Value, ...args) => {
    if (typeof receiver === "string") return braceFormat(receiver, args);
    return method.callWith(receiver === undefined ? [] : [receiver, ...args], NO_KEYWORDS);
  };
  return method;
}

/** It needs the instance and not just its text, since an empty spec defers to the `__str__` of a subclass. */
function specMethod(): MethodDescriptor {
  const builtin = new Builtin("__format__", "str.__format__", {
    signature: "format_spec, /",
    doc: "The text, cut and padded as format_spec says.",
  });
  const accept = (value: Value): Value | undefined => (strValue(value) === undefined ? undefined : value);
  const body = (self: Value, spec: Value): Value => formatText(strValue(self) ?? "", formatSpecText(spec), self);
  return new MethodDescriptor(builtin, StrType, accept, body);
}

export const strFormatMethods = methods(StrType, () => ({
  format: { value: formatMethod() },
  format_map: {
    signature: "mapping, /",
    doc: "Like format, with the fields looked up in a mapping.",
    call: (text, mapping) => braceFormat(text, undefined, mapping),
  },
  __format__: { value: specMethod() },
}));
