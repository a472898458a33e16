import { findIndex, repr } from "../../runtime/conversions.ts";
import { fastSlots, type Members, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { notIterable } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { strLength, strSlice } from "../../runtime/strings.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, PyTuple, tupleOf } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { readOnly } from "../../types/object/arguments.ts";
import { shortcut } from "../../types/object/shortcuts.ts";
import { groupText, groupTexts, type Pattern } from "./pattern.ts";
import { UNSET } from "./program.ts";
import type { Subject } from "./subject.ts";
import { compileTemplate, noSuchGroup } from "./template.ts";

export class Match extends PyObject {
  /** The start and end of each group, and then the last group to close. */
  readonly marks: number[];

  /** Takes the match that is in the registers of the pattern's program. */
  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
  ) {
    super();
    const { registers, resultSize } = pattern.program;
    this.marks = new Array<number>(resultSize);
    for (let i = 0; i < resultSize; i++) this.marks[i] = registers[i];
  }

  get lastGroup(): number {
    return this.marks[this.marks.length - 1];
  }

  /** The number of a group that is given by its number or its name. */
  numberOf(group: Value): number {
    const { numbersByName, groupCount } = this.pattern;
    const index = typeof group === "string" ? undefined : findIndex(group);
    const number = index ?? (numbersByName.size > 0 ? numbersByName.get(group) : undefined);
    if (typeof number !== "number" || number < 0 || number > groupCount) throw noSuchGroup();
    return number;
  }

  textOf(group: Value, fallback: Value = None): Value {
    return groupText(this.subject, this.marks, this.numberOf(group)) ?? fallback;
  }

  spanOf(group: Value): PyTuple {
    const number = this.numberOf(group);
    return new PyTuple([this.marks[2 * number], this.marks[2 * number + 1]]);
  }
}
export const MatchType = nativeType("Match", Match, {
  module: "re",
  isFinal: true,
  doc: "Where a regular expression and each of its groups matched.",
});

/** The start of a value's `repr`. */
export function clippedRepr(value: Value, length: number): string {
  const text = repr(value);
  return strSlice(text, 0, Math.min(length, strLength(text)));
}

function namedGroups(match: Match, fallback: Value): Value {
  const texts = new PyDict();
  match.pattern.numbersByName.forEach((name, number) => {
    texts.set(name, match.textOf(number, fallback));
  });
  return texts;
}

/** What patterns and matches share, since neither can change. */
export const immutableMembers: Members<PyObject> = {
  __copy__: { doc: "The object itself.", call: (self) => self },
  __deepcopy__: { signature: "memo, /", doc: "The object itself.", call: (self) => self },
  __class_getitem__: classGetItem,
};

export const matchMethods = methods(MatchType, () => ({
  ...immutableMembers,
  __repr__: {
    call: (self) => `<re.Match object; span=${repr(self.spanOf(0))}, match=${clippedRepr(self.textOf(0), 50)}>`,
  },
  __getitem__: { call: (self, group) => self.textOf(group) },
  group: {
    signature: "*groups",
    doc: "The text of a group, or of the whole match. For several groups, a tuple.",
    call: (self, { items }: PyTuple) =>
      items.length > 1 ? new PyTuple(items.map((group) => self.textOf(group))) : self.textOf(items[0] ?? 0),
  },
  groups: {
    signature: "default=None",
    doc: "The text of every group. The default stands for those that took no part.",
    call: (self, fallback) => tupleOf(groupTexts(self.pattern, self.subject, self.marks, fallback)),
  },
  groupdict: { signature: "default=None", doc: "The text of every named group, by its name.", call: namedGroups },
  start: {
    signature: "group=0, /",
    doc: "Where a group starts, or -1.",
    call: (self, group) => self.marks[2 * self.numberOf(group)],
  },
  end: {
    signature: "group=0, /",
    doc: "Where a group ends, or -1.",
    call: (self, group) => self.marks[2 * self.numberOf(group) + 1],
  },
  span: { signature: "group=0, /", doc: "Where a group starts and ends.", call: (self, group) => self.spanOf(group) },
  expand: {
    signature: "template",
    doc: "What sub() would put in place of this match.",
    call: (self, template) => compileTemplate(self.pattern, template).expand(self.pattern, self.subject, self.marks),
  },
  string: readOnly((self) => self.subject.source),
  re: readOnly((self) => self.pattern),
  pos: readOnly((self) => self.subject.start),
  endpos: readOnly((self) => self.subject.end),
  lastindex: {
    doc: "The number of the last group to close.",
    get: (self) => (self.lastGroup === UNSET ? None : self.lastGroup),
  },
  lastgroup: {
    doc: "The name of the last group to close.",
    get: (self) => self.pattern.namesByNumber[self.lastGroup] ?? None,
  },
  regs: {
    doc: "The span of every group.",
    get: (self) => new PyTuple(Array.from({ length: self.pattern.groupCount + 1 }, (_, group) => self.spanOf(group))),
  },
}));

export const groupShortcut = shortcut(
  MatchType,
  "group",
  (inFull) =>
    (...args) =>
      args.length <= 2 && args[0] instanceof Match ? args[0].textOf(args.length === 2 ? args[1] : 0) : inFull(args),
);

/** A match is subscripted like a mapping, so its `__getitem__` does not make it iterable. */
export const matchSlots = fastSlots(MatchType, {
  slotIterate() {
    throw notIterable(this);
  },
});
