/** `_string`: the parser of `str.format`, for `string.Formatter`. */
import { firstOf, parseBraceTemplate, parseFieldPath } from "../../formatting/brace-template.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, PyTuple, strValue, typeName } from "../../runtime/values.ts";

/** Gives what was parsed, and then raises the fault that stopped the parser, if any. */
class ParsedItems extends PyObject {
  private index = 0;
  constructor(
    private readonly items: readonly Value[],
    private readonly fault: string | undefined,
  ) {
    super();
  }

  override next(): Value | undefined {
    if (this.index === this.items.length && this.fault !== undefined) {
      this.index++;
      throw valueError(this.fault);
    }
    return this.items[this.index++];
  }
}

export class PieceIterator extends ParsedItems {}
export class AccessorIterator extends ParsedItems {}
const PieceIteratorType = nativeType("formatteriterator", PieceIterator, { isFinal: true });
const AccessorIteratorType = nativeType("fieldnameiterator", AccessorIterator, { isFinal: true });

function templateArgument(value: Value): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`expected str, got ${typeName(value)}`);
  return text;
}

export const stringModule: NativeModule = {
  name: "_string",
  doc: "The parser behind str.format.",
  tables: [iteratorMethods(PieceIteratorType), iteratorMethods(AccessorIteratorType)],
  functions: {
    formatter_parser: {
      signature: "template, /",
      doc: "Iterates over (literal text, field name, spec, conversion) for each piece of a template.",
      call(template) {
        const { pieces, fault } = parseBraceTemplate(templateArgument(template));
        const items = pieces.map(
          ({ literal, field }) =>
            new PyTuple([literal, field?.name ?? None, field?.spec ?? None, field?.conversion ?? None]),
        );
        return new PieceIterator(items, fault);
      },
    },
    formatter_field_name_split: {
      signature: "name, /",
      doc: "The first part of a field name, and an iterator over (is attribute, key) for the rest.",
      call(name) {
        const path = parseFieldPath(templateArgument(name));
        const items = path.accessors.map(({ isAttribute, key }) => new PyTuple([isAttribute, key]));
        return new PyTuple([firstOf(path), new AccessorIterator(items, path.fault)]);
      },
    },
  },
};
