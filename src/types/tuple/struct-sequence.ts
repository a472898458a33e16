/** Tuples whose items also have names, such as `sys.version_info` and `os.stat_result`. */
import { repr } from "../../runtime/conversions.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import { dictOf, PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { type NativeType, nativeType } from "../../runtime/type.ts";
import { None, PyList, PyTuple, TupleType, tupleOf } from "../../runtime/values.ts";
import { findItems } from "../sequence/collect.ts";

class PyStructSequence extends PyTuple {
  /** `values` has every field, and the first `length` of them are the items. */
  constructor(
    readonly values: readonly Value[],
    length: number,
  ) {
    super(values.slice(0, length));
  }
}

export interface StructSequenceOptions {
  readonly doc?: string;
  /** How many of the fields are items of the tuple. The rest are only attributes. All of them, by default. */
  readonly length?: number;
  /** Whether a program may call the class. It may, except for two of those in `sys`. */
  readonly isInstantiable?: boolean;
}

export type StructSequenceType = NativeType<PyStructSequence> & {
  /** An instance with a value for each field. Those left off the end are None. */
  make(values: readonly Value[]): PyStructSequence;
};

/** A field's name, or undefined for an item that has none. */
type Field = string | undefined;

/** Declares such a type, with its methods installed. */
export function structSequence(
  name: string,
  module: string,
  fields: readonly Field[],
  {
    doc,
    length = fields.length,
    isInstantiable = module !== "sys" || !["flags", "version_info"].includes(name),
  }: StructSequenceOptions = {},
): StructSequenceType {
  const layout = class extends PyStructSequence {};
  const make = (values: readonly Value[]): PyStructSequence =>
    new layout(
      fields.map((_, position) => values[position] ?? None),
      length,
    );
  const type = Object.assign(nativeType(name, layout, { base: TupleType, module, doc, isFinal: true }), { make });
  methods(type, () => ({
    __new__: isInstantiable
      ? {
          signature: "sequence, dict=?",
          create: (_cls, sequence, extra?: Value) => make(readValues(type, fields, length, sequence, extra)),
        }
      : {
          signature: "*args, **kwargs",
          create(_cls, _args): Value {
            throw typeError(`cannot create '${type.displayName}' instances`);
          },
        },
    ...fieldMembers(fields, length),
    ...commonMethods(type, fields),
  })).install();
  return type;
}

function fieldMembers(fields: readonly Field[], length: number): Members<PyStructSequence> {
  const members: Members<PyStructSequence> = {};
  for (const [position, field] of fields.entries()) {
    if (field !== undefined) members[field] = { isMember: true, get: (self) => self.values[position] };
  }
  return {
    ...members,
    n_sequence_fields: { value: length },
    n_fields: { value: fields.length },
    n_unnamed_fields: { value: fields.filter((field) => field === undefined).length },
    __match_args__: { value: tupleOf(fields.slice(0, length).filter((field) => field !== undefined)) },
  };
}

function commonMethods(type: StructSequenceType, fields: readonly Field[]): Members<PyStructSequence> {
  const names = fields.filter((field) => field !== undefined);
  return {
    __repr__: {
      // An item without a name borrows that of a later field, which is how `st_atime` shows as an integer.
      call: ({ items }) => `${type.displayName}(${items.map((item, i) => `${names[i]}=${repr(item)}`).join(", ")})`,
    },
    __reduce__: {
      signature: "",
      doc: "How to pickle the object.",
      call({ items, values }) {
        const others = values
          .slice(items.length)
          .map((value, i): [Value, Value] => [fields[items.length + i] ?? "", value]);
        return tupleOf([type, tupleOf([tupleOf(items), dictOf(others)])]);
      },
    },
    __replace__: {
      signature: "**changes",
      doc: "A copy with new values for some fields.",
      call({ values }, changes: PyDict) {
        if (names.length < fields.length) {
          throw typeError(`__replace__() is not supported for ${type.displayName} because it has unnamed field(s)`);
        }
        const replaced = names.map((field, position) => changes.delete(field) ?? values[position]);
        if (changes.size === 0) return type.make(replaced);
        throw typeError(
          `got unexpected field name(s): ${repr(new PyList(changes.keys.filter((key) => key !== undefined)))}`,
        );
      },
    },
  };
}

function readValues(
  type: StructSequenceType,
  fields: readonly Field[],
  length: number,
  sequence: Value,
  extra: Value = new PyDict(),
): Value[] {
  const given = findItems(sequence);
  if (given === undefined) throw typeError("constructor requires a sequence");
  const subject = `${type.displayName}()`;
  if (!(extra instanceof PyDict)) throw typeError(`${subject} takes a dict as second arg, if any`);
  if (given.length < length || given.length > fields.length) {
    const limit = given.length < length ? `an at least ${length}` : `an at most ${fields.length}`;
    const expected = length === fields.length ? `a ${length}` : limit;
    throw typeError(`${subject} takes ${expected}-sequence (${given.length}-sequence given)`);
  }
  const rest = fields.slice(given.length).map((field) => (field === undefined ? undefined : extra.get(field)));
  if (rest.filter((value) => value !== undefined).length < extra.size) {
    throw typeError(`${subject} got duplicate or unexpected field name(s)`);
  }
  return given.concat(rest.map((value) => value ?? None));
}
