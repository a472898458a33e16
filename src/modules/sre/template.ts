import { callMethod } from "../../runtime/attributes/get.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { indexError, runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { OverflowErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyBytes, PyList, strValue, typeName } from "../../runtime/values.ts";
import { findBytes } from "../../types/bytes/buffer.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { statePosition } from "../../types/sequence/iterator-members.ts";
import { joinTexts } from "../../types/str/join.ts";
import { callImported } from "../imported.ts";
import { groupText, type Pattern } from "./pattern.ts";
import type { Subject } from "./subject.ts";

/** A replacement: literal parts, with the number of a group between each two. */
class Template extends PyObject {
  /** The literals, if they are all exact strings. */
  private readonly texts: readonly string[] | undefined;

  constructor(
    private readonly literals: readonly Value[],
    private readonly groups: readonly number[],
  ) {
    super();
    this.texts = literals.every((literal) => typeof literal === "string") ? literals : undefined;
  }

  expand(pattern: Pattern, subject: Subject, marks: ArrayLike<number>): Value {
    const { literals, groups } = this;
    if (groups.length === 0) return literals[0];
    if (typeof subject.source === "string" && this.texts !== undefined)
      return this.expandText(this.texts, pattern, subject, marks);
    const parts = [literals[0]];
    for (let i = 0; i < groups.length; i++) {
      if (groups[i] > pattern.groupCount) throw noSuchGroup();
      const text = groupText(subject, marks, groups[i]);
      if (text !== undefined) parts.push(text);
      if (literals[i + 1] !== "") parts.push(literals[i + 1]);
    }
    return joinParts(parts, strValue(literals[0]) === undefined);
  }

  private expandText(texts: readonly string[], pattern: Pattern, subject: Subject, marks: ArrayLike<number>): string {
    const { groups } = this;
    let result = texts[0];
    for (let i = 0; i < groups.length; i++) {
      if (groups[i] > pattern.groupCount) throw noSuchGroup();
      result += (strValue(groupText(subject, marks, groups[i]) ?? "") ?? "") + texts[i + 1];
    }
    return result;
  }
}
nativeType("SRE_Template", Template, { module: "_sre", isFinal: true });

export function noSuchGroup(): PyObject {
  return indexError("no such group");
}

export function joinParts(parts: Value[], isBytes: boolean): Value {
  const list = new PyList(parts);
  return isBytes ? callMethod(new PyBytes(new Uint8Array(0)), "join", list) : joinTexts("", list);
}

/** `_sre.template`, which takes what `re._parser.parse_template` gives. */
export function createTemplate(_pattern: Value, parsed: Value): Value {
  if (!(parsed instanceof PyList)) throw wrongArgument("template() argument 2", "list", parsed);
  const literals = parsed.items.filter((_, place) => place % 2 === 0);
  const groups = parsed.items
    .filter((_, place) => place % 2 === 1)
    .map((group) => attempt(() => statePosition(group), OverflowErrorType) ?? -1);
  if (literals.length === groups.length || groups.some((group) => group < 0)) throw typeError("invalid template");
  return new Template(literals, groups);
}

/** Has `re` parse a replacement. It caches the result, and so needs one that can be hashed. */
export function compileTemplate(pattern: Pattern, replacement: Value): Template {
  const bytes = replacement instanceof PyBytes ? undefined : findBytes(replacement);
  const hashable = bytes === undefined ? (strValue(replacement) ?? replacement) : new PyBytes(bytes.slice());
  const template = callImported("re", "_compile_template", pattern, hashable);
  if (template instanceof Template) return template;
  throw runtimeError(`the result of compiling a replacement string is ${typeName(template)}`);
}
