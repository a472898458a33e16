/** The `format` builtin, and the methods of `str` and `unicode` that format. */

import { firstOf, parseFieldPath } from "../../../formatting/brace-template.ts";
import { type BraceFlavour, braceFormat, convert } from "../../../formatting/braces.ts";
import { formatText } from "../../../formatting/format-value.ts";
import { AccessorIterator, PieceIterator, stringModule } from "../../../modules/string/module.ts";
import { textObject } from "../../../runtime/conversions.ts";
import { Builtin } from "../../../runtime/define/builtin.ts";
import { MethodDescriptor } from "../../../runtime/define/descriptors.ts";
import { type Members, methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { type Int, NO_KEYWORDS, type Value } from "../../../runtime/object.ts";
import { None, NotImplemented, PyTuple, StrType, strValue, typeName } from "../../../runtime/values.ts";
import { decimalText } from "../../../text/decimal.ts";
import { TemplateCache } from "../../../text/template-cache.ts";
import { ownText } from "../../../types/str/arguments.ts";
import { formatNumber } from "../numbers/format.ts";
import { longOf } from "../numbers/long.ts";
import { formatAsText } from "../objects/object.ts";
import { callIfOffered, isOldInstance } from "../objects/old-classes.ts";
import { parseOldBraceTemplate } from "./brace-template.ts";
import { coerceToText, decodeDefault, describeAsUnicode, toCharacters } from "./coercion.ts";
import { BYTES, type StringKind, UNICODE } from "./kinds.ts";
import { percentBytes, percentUnicode } from "./percent.ts";
import { isUnicode, UnicodeType, unicodeOf } from "./unicode.ts";

function askToFormat(value: Value, spec: Value): Value {
  const result = callIfOffered(value, "__format__", spec);
  if (result !== undefined) return result;
  if (isOldInstance(value)) return formatAsText(value, spec);
  throw typeError(`Type ${typeName(value)} doesn't define __format__`);
}

/** `format(value, spec)`. The result is `unicode` if the spec is, or if `__format__` gave one. */
export function formatWith(value: Value, spec: Value): Value {
  if (spec === "" && typeof value === "string") return value;
  if (spec === "" && typeof value === "number") return decimalText(value);
  if (typeof spec === "string" && (typeof value === "number" || isExactFloat(value))) return formatNumber(value, spec);
  if (strValue(spec) === undefined)
    throw typeError(`format expects arg 2 to be string or unicode, not ${typeName(spec)}`);
  const result = askToFormat(value, spec);
  const text = strValue(result);
  if (text === undefined) {
    throw typeError(`${typeName(value)}.__format__ must return string or unicode, not ${typeName(result)}`);
  }
  return isUnicode(spec) && !isUnicode(result) ? unicodeOf(decodeDefault(text)) : result;
}

const templates = new TemplateCache(parseOldBraceTemplate);

function flavourOf({ wrap, operand }: StringKind, describe: (value: Value) => Value): BraceFlavour {
  return {
    templates,
    key: wrap,
    convert(value, conversion) {
      if (conversion === "a") throw valueError("Unknown conversion specifier a");
      return conversion === "s" ? describe(value) : convert(value, conversion);
    },
    format: (value, spec) => operand(formatWith(value, wrap(spec))),
  };
}

/** A call without keywords goes straight to the template, and makes no tuple or dict. */
function formatMethod({ type, wrap }: StringKind, flavour: BraceFlavour): MethodDescriptor {
  const builtin = new Builtin("format", `${type.name}.format`, {
    signature: "*args, **kwargs",
    doc: "The string with each {field} replaced by the argument that it names.",
  });
  const body = (template: string, args: PyTuple, kwargs: PyDict): Value =>
    wrap(braceFormat(template, args.items, kwargs, flavour));
  const method = new MethodDescriptor(builtin, type, type.unwrap, body);
  method.call = (receiver?: Value, ...args) => {
    if (receiver === undefined) return method.callWith([], NO_KEYWORDS);
    const template = type.unwrap(receiver);
    if (template === undefined) return method.callWith([receiver, ...args], NO_KEYWORDS);
    return wrap(braceFormat(template, args, undefined, flavour));
  };
  return method;
}

function parserMembers({ wrap }: StringKind): Members<string> {
  const optional = (text: string | undefined): Value => (text === undefined ? None : wrap(text));
  const keyOf = (key: string | Int): Value => (typeof key === "string" ? wrap(key) : longOf(key));
  return {
    _formatter_parser: {
      doc: "Iterates over (literal text, field name, spec, conversion) for each piece of the template.",
      call(template) {
        const { pieces, fault } = templates.get(template);
        const items = pieces.map(({ literal, field }) => [literal, field?.name, field?.spec, field?.conversion]);
        return new PieceIterator(
          items.map((parts) => new PyTuple(parts.map(optional))),
          fault,
        );
      },
    },
    _formatter_field_name_split: {
      doc: "The first part of a field name, and an iterator over (is attribute, key) for the rest.",
      call(name) {
        const path = parseFieldPath(name);
        const items = path.accessors.map(({ isAttribute, key }) => new PyTuple([isAttribute, keyOf(key)]));
        return new PyTuple([keyOf(firstOf(path)), new AccessorIterator(items, path.fault)]);
      },
    },
  };
}

function formatMembers(
  kind: StringKind,
  percent: typeof percentBytes,
  describe: (value: Value) => Value,
): Members<string> {
  const readSpec = kind === BYTES ? toCharacters : coerceToText;
  return {
    format: { value: formatMethod(kind, flavourOf(kind, describe)) },
    __format__: {
      signature: "format_spec, /",
      doc: "The string, cut and padded as format_spec says.",
      instanceCall(self, given) {
        if (strValue(given) === undefined)
          throw typeError(`__format__ arg must be str or unicode, not ${typeName(given)}`);
        const spec = readSpec(given);
        return spec === "" ? describe(self) : kind.wrap(formatText(ownText(self), spec, self));
      },
    },
    __mod__: { call: percent },
    __rmod__: {
      instanceCall(self, other) {
        const template = kind.type.unwrap(other);
        return template === undefined ? NotImplemented : percent(template, self);
      },
    },
    ...parserMembers(kind),
  };
}

export const formatTables = [
  methods(StrType, () => formatMembers(BYTES, percentBytes, (value) => textObject(value, "__str__"))),
  methods(UnicodeType, () => formatMembers(UNICODE, percentUnicode, describeAsUnicode)),
  ...(stringModule.tables ?? []),
];
