/** The native attributes that particular exception classes have. */
import type { Member, Members } from "../../runtime/define/methods.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";

export function assignFields(error: PyException, fields: Record<string, Value | undefined>): void {
  error.fields = error.fields === undefined ? fields : { ...error.fields, ...fields };
}

function fieldMember(name: string): Member<PyException> {
  return {
    isMember: true,
    get: (error) => error.fields?.[name] ?? None,
    set: (error, value) => assignFields(error, { [name]: value }),
  };
}

/** Attributes that hold any value, and read as None until they are assigned. */
export function fieldMembers(...names: string[]): Members<PyException> {
  return Object.fromEntries(names.map((name) => [name, fieldMember(name)]));
}
