/** The exception classes that add a few attributes to `BaseException`. */
import { repr, str } from "../../runtime/conversions.ts";
import { Builtin } from "../../runtime/define/builtin.ts";
import { attributeName, type Member, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import * as classes from "../../runtime/exceptions/hierarchy.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { None, type PyTuple, strValue } from "../../runtime/values.ts";
import { filledDict } from "../object/reduce.ts";
import { describeArguments, initialiser, REDUCE_DOC, reduction } from "./base.ts";
import { assignFields, fieldMembers } from "./fields.ts";

/** An `__init__` whose keywords are the names of fields. */
function keywordInitialiser(
  className: string,
  names: readonly string[],
  readFields?: (error: PyException) => void,
): Member<PyException> {
  const binder = new Builtin(className, className, { signature: `*, ${names.map((name) => `${name}=?`).join(", ")}` });
  const bindFields = (keywords: PyDict): Record<string, Value | undefined> => {
    const given = keywords.keys.filter((key) => key !== undefined);
    const values = binder.bind(
      given.map((key) => keywords.get(key) ?? None),
      given.map(attributeName),
      0,
    );
    return Object.fromEntries(names.map((name, index) => [name, values[index]]));
  };
  return {
    call(error, args: PyTuple, keywords: PyDict) {
      error.args = args;
      if (keywords.size > 0 || error.fields !== undefined) assignFields(error, bindFields(keywords));
      readFields?.(error);
      return None;
    },
  };
}

/** A copy of `__dict__`, with the fields that have been assigned. */
function stateWith(error: PyException, names: readonly string[]): PyDict {
  const state = new PyDict().copyFrom(filledDict(error) ?? new PyDict());
  for (const name of names) {
    const value = error.fields?.[name];
    if (value !== undefined) state.set(name, value);
  }
  return state;
}

function attributeErrorState(error: PyException): PyDict {
  const state = stateWith(error, ["name"]);
  state.set("args", error.args);
  return state;
}

const IMPORT_FIELDS = ["name", "path", "name_from"];
const LOCATION_FIELDS = ["filename", "lineno", "offset", "text", "end_lineno", "end_offset"];

function readSyntaxError(error: PyException, args: readonly Value[]): void {
  if (args.length > 0) assignFields(error, { msg: args[0] });
  if (args.length !== 2) return;
  const location = collect(args[1]);
  const { length } = location;
  if (length < 4 || length > 6) {
    throw typeError(`function takes ${length < 4 ? "at least 4" : "at most 6"} arguments (${length} given)`);
  }
  assignFields(error, Object.fromEntries(LOCATION_FIELDS.map((name, index) => [name, location[index]])));
  if (length === 5) throw typeError("end_offset must be provided when end_lineno is provided");
}

export function describeSyntaxError({ fields }: PyException): string {
  const file = strValue(fields?.filename ?? None)
    ?.split("/")
    .at(-1);
  const line = typeof fields?.lineno === "number" ? `line ${fields.lineno}` : undefined;
  const place = [file, line].filter((part) => part !== undefined);
  const message = str(fields?.msg ?? None);
  return place.length === 0 ? message : `${message} (${place.join(", ")})`;
}

export const systemExitMethods = methods(classes.SystemExitType, () => ({
  __init__: initialiser((error, args) => {
    if (args.length > 0) assignFields(error, { code: args.length === 1 ? args[0] : error.args });
  }),
  ...fieldMembers("code"),
}));

export const keyErrorMethods = methods(classes.KeyErrorType, {
  __str__: {
    call: (error) => (error.args.items.length === 1 ? repr(error.args.items[0]) : describeArguments(error)),
  },
});

export const standardExceptionTables = [
  methods(classes.StopIterationType, () => ({
    __init__: initialiser((error, [value]) => assignFields(error, { value })),
    ...fieldMembers("value"),
  })),
  systemExitMethods,
  keyErrorMethods,
  methods(classes.NameErrorType, () => ({
    __str__: { call: describeArguments },
    __init__: keywordInitialiser("NameError", ["name"]),
    ...fieldMembers("name"),
  })),
  methods(classes.AttributeErrorType, () => ({
    __str__: { call: describeArguments },
    __init__: keywordInitialiser("AttributeError", ["name", "obj"]),
    __getstate__: { doc: "The attributes to pickle, which leave out obj.", call: attributeErrorState },
    __reduce__: { doc: REDUCE_DOC, call: (error) => reduction(error, error.args, attributeErrorState(error)) },
    ...fieldMembers("name", "obj"),
  })),
  methods(classes.ImportErrorType, () => ({
    __str__: { call: (error) => (typeof error.fields?.msg === "string" ? error.fields.msg : describeArguments(error)) },
    __init__: keywordInitialiser("ImportError", IMPORT_FIELDS, (error) => {
      assignFields(error, { msg: error.args.items.length === 1 ? error.args.items[0] : undefined });
    }),
    __reduce__: {
      doc: REDUCE_DOC,
      call(error) {
        const state = stateWith(error, IMPORT_FIELDS);
        return reduction(error, error.args, state.size === 0 ? undefined : state);
      },
    },
    ...fieldMembers("msg", ...IMPORT_FIELDS),
  })),
  methods(classes.SyntaxErrorType, () => ({
    __str__: { call: describeSyntaxError },
    __init__: initialiser(readSyntaxError),
    ...fieldMembers("msg", ...LOCATION_FIELDS, "print_file_and_line"),
  })),
];
