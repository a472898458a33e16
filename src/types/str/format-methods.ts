/** The methods of `str` that format. */
import { braceFormat } from "../../formatting/braces.ts";
import { formatText } from "../../formatting/format-value.ts";
import { percentFormat } from "../../formatting/percent.ts";
import { formatSpecText } from "../../formatting/spec.ts";
import { Builtin } from "../../runtime/define/builtin.ts";
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { instanceOf, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { NO_KEYWORDS, type Value } from "../../runtime/object.ts";
import { NotImplemented, type PyTuple, StrType, strValue } from "../../runtime/values.ts";
import { ownText } from "./arguments.ts";

/** A template with nothing to fill in is its own result, even if it is of a subclass. */
function filled(template: Value, marker: string, result: string): Value {
  return result !== "" && result === ownText(template) && !result.includes(marker) ? template : result;
}

/** A call without keywords goes straight to the template, and makes no tuple or dict. */
function formatMethod(): MethodDescriptor {
  const builtin = new Builtin("format", "str.format", {
    signature: "*args, **kwargs",
    doc: "The text with each {field} replaced by the argument that it names.",
  });
  const body = (self: Value, args: PyTuple, kwargs: PyDict): Value =>
    filled(self, "{", braceFormat(ownText(self), args.items, kwargs));
  const method = new MethodDescriptor(builtin, StrType, instanceOf(StrType), body);
  method.call = (receiver?: Value, ...args) => {
    if (typeof receiver === "string") return braceFormat(receiver, args);
    return method.callWith(receiver === undefined ? [] : [receiver, ...args], NO_KEYWORDS);
  };
  return method;
}

export const strFormatMethods = methods(StrType, () => ({
  format: { value: formatMethod() },
  format_map: {
    signature: "mapping, /",
    doc: "Like format, with the fields looked up in a mapping.",
    instanceCall: (self, mapping) => filled(self, "{", braceFormat(ownText(self), undefined, mapping)),
  },
  __format__: {
    signature: "format_spec, /",
    doc: "The text, cut and padded as format_spec says.",
    instanceCall: (self, spec) => formatText(ownText(self), formatSpecText(spec), self),
  },
  __mod__: { instanceCall: (self, args) => filled(self, "%", percentFormat(ownText(self), args)) },
  __rmod__: {
    instanceCall(self, other) {
      const template = strValue(other);
      return template === undefined ? NotImplemented : percentFormat(template, self);
    },
  },
}));
