import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue, repr } from "../../runtime/conversions.ts";
import { DictType, PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { collect } from "../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { orderText } from "../../runtime/operators/compare.ts";
import { callee } from "../../runtime/special.ts";
import {
  hasType,
  intValue,
  None,
  PyFloat,
  PyList,
  PyStr,
  PyTuple,
  strValue,
  TupleType,
  typeName,
  typeOf,
} from "../../runtime/values.ts";
import { decimalText } from "../../text/decimal.ts";
import { floatRepr } from "../../types/float/text.ts";
import { intToText } from "../../types/int/text.ts";
import { sortList } from "../../types/list/sort.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { exactItems } from "../../types/sequence/collect.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { repeatText } from "../../types/str/building.ts";
import { textToScan } from "./cursor.ts";
import { TextSink } from "./text-sink.ts";

export interface EncoderOptions {
  /** A dict if circular references are to be caught, and otherwise None. */
  readonly markers: Value;
  readonly default: Value;
  readonly encoder: Value;
  readonly indent: Value;
  readonly key_separator: string;
  readonly item_separator: string;
  readonly sort_keys: boolean;
  readonly skipkeys: boolean;
  readonly allow_nan: boolean;
}

const FEW_MEMBERS = 50;

/** The keys and values of a small dict of strings, put in order by insertion. */
function sortedMembers(dict: PyDict): [names: string[], values: Value[]] {
  const names: string[] = [];
  const values: Value[] = [];
  dict.forEach((key, value) => {
    const name = textToScan(key);
    let place = names.length;
    for (; place > 0 && orderText(name, names[place - 1]) < 0; place--) {
      names[place] = names[place - 1];
      values[place] = values[place - 1];
    }
    names[place] = name;
    values[place] = value;
  });
  return [names, values];
}

/** Writes one document. */
export class ValueWriter {
  private readonly sink = new TextSink();
  /** The containers that are being written, if circular references are to be caught. */
  private readonly open: Value[] | undefined;
  private readonly indent: string | undefined;

  constructor(
    protected readonly options: EncoderOptions,
    /** What `options.encoder` does, if it is one of this module's own functions. */
    private readonly nativeQuote: ((text: string) => string) | undefined,
  ) {
    this.open = options.markers === None ? undefined : [];
    this.indent = options.indent === None ? undefined : textArgument(options.indent, "indent");
  }

  document(value: Value, level: number): string {
    this.write(value, this.indent === undefined ? "" : `\n${repeatText(this.indent, level)}`);
    return this.takeText();
  }

  /** What has been written since this was last called. */
  protected takeText(): string {
    return this.sink.take();
  }

  protected add(text: string): void {
    this.sink.add(text);
  }

  /** `margin` is what starts a line at this depth: a line break and the indentation, or nothing. */
  private write(value: Value, margin: string): void {
    if (typeof value === "string" || value instanceof PyStr) {
      this.writeString(value);
      return;
    }
    const scalar = value instanceof PyDict || value instanceof PyList ? undefined : this.scalarText(value);
    if (scalar !== undefined) this.add(scalar);
    else this.writeNested(value, margin);
  }

  protected writeString(value: Value): void {
    const isAdded = typeof value === "string" && this.nativeQuote !== undefined && this.sink.addIfPlain(value);
    if (!isAdded) this.add(this.quoted(value));
  }

  private quoted(value: Value): string {
    if (this.nativeQuote !== undefined) return this.nativeQuote(textToScan(value));
    const result = callee(this.options.encoder).call(value);
    const text = strValue(result);
    if (text === undefined) throw typeError(`encoder() must return a string, not ${typeName(result)}`);
    return text;
  }

  /** The text of None, a bool or a number. */
  protected scalarText(value: Value): string | undefined {
    if (typeof value === "number") return decimalText(value);
    if (typeof value === "boolean") return value ? "true" : "false";
    if (value === None) return "null";
    if (value instanceof PyFloat) return this.floatText(value);
    const integer = intValue(value);
    return integer === undefined ? undefined : intToText(integer);
  }

  private floatText(number: PyFloat): string {
    if (Number.isFinite(number.value)) return floatRepr(number.value);
    if (this.options.allow_nan) return `${number.value}`;
    throw valueError(`Out of range float values are not JSON compliant: ${repr(number)}`);
  }

  private writeNested(value: Value, margin: string): void {
    if (this.open?.includes(value)) throw valueError("Circular reference detected");
    enterNested("while encoding a JSON object");
    try {
      this.open?.push(value);
      if (value instanceof PyDict) this.writeObject(value, margin);
      else if (value instanceof PyList || (value instanceof PyTuple && hasType(value, TupleType)))
        this.writeArray(value, margin);
      else this.write(callee(this.options.default).call(value), margin);
      this.open?.pop();
    } finally {
      leaveNested();
    }
  }

  private writeArray(sequence: PyList | PyTuple, margin: string): void {
    const array = exactItems(sequence) === undefined ? new PyList(collect(sequence)) : sequence;
    const inner = margin + (this.indent ?? "");
    const separator = this.options.item_separator + inner;
    this.add("[");
    // The `default` function may change the list.
    for (let i = 0; i < array.items.length; i++) {
      this.add(i === 0 ? inner : separator);
      this.write(array.items[i], inner);
      pollInterrupt();
    }
    this.add(array.items.length === 0 ? "]" : `${margin}]`);
  }

  private writeObject(dict: PyDict, margin: string): void {
    if (dict.size === 0) {
      this.add("{}");
      return;
    }
    const inner = margin + (this.indent ?? "");
    let separator = "";
    this.add(`{${inner}`);
    this.forEachMember(dict, (key, value) => {
      const name = strValue(key) === undefined ? this.keyText(key) : key;
      if (name === undefined) return;
      this.add(separator);
      this.writeString(name);
      this.add(this.options.key_separator);
      separator ||= this.options.item_separator + inner;
      this.write(value, inner);
    });
    this.add(`${margin}}`);
  }

  protected forEachMember(dict: PyDict, visit: (key: Value, value: Value) => void): void {
    if (dict.type === DictType && !this.options.sort_keys) {
      dict.forEach(visit);
      return;
    }
    if (dict.type === DictType && dict.hasOnlyText && dict.size <= FEW_MEMBERS) {
      const [names, values] = sortedMembers(dict);
      for (let i = 0; i < names.length; i++) visit(names[i], values[i]);
      return;
    }
    const pairs = new PyList(collect(callMethod(dict, "items")));
    if (this.options.sort_keys) sortList(pairs, None, false);
    for (const pair of pairs.items) {
      if (!(pair instanceof PyTuple) || pair.items.length !== 2) throw valueError("items must return 2-tuples");
      visit(pair.items[0], pair.items[1]);
    }
  }

  /** The string that stands for a key of another type, or undefined if the member is to be skipped. */
  private keyText(key: Value): string | undefined {
    const text = this.scalarText(key);
    if (text !== undefined || this.options.skipkeys) return text;
    throw typeError(`keys must be str, int, float, bool or None, not ${typeOf(key).name}`);
  }
}

export const ENCODER_SIGNATURE =
  "markers, default, encoder, indent, key_separator, item_separator, sort_keys, skipkeys, allow_nan";

/** `args` are those of `ENCODER_SIGNATURE`. */
export function encoderOptions(args: readonly Value[]): EncoderOptions {
  const [markers, fallback, encoder, indent, keySeparator, itemSeparator, sortKeys, skipKeys, allowNan] = args;
  if (markers !== None && !(markers instanceof PyDict)) {
    throw wrongArgument("make_encoder() argument 1", "dict or None", markers);
  }
  return {
    markers,
    default: fallback,
    encoder,
    indent,
    key_separator: textArgument(keySeparator, "make_encoder() argument 5"),
    item_separator: textArgument(itemSeparator, "make_encoder() argument 6"),
    sort_keys: isTrue(sortKeys),
    skipkeys: isTrue(skipKeys),
    allow_nan: isTrue(allowNan),
  };
}
