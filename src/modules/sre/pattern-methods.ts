import { comparisons, type Member, type Members, methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { None, NotImplemented, PyTuple, strValue } from "../../runtime/values.ts";
import { PyMappingProxy } from "../../types/mapping-proxy/mapping-proxy.ts";
import { equalityOnly, readOnly } from "../../types/object/arguments.ts";
import { findAll, splitAtMatches, substitute } from "./all-matches.ts";
import { clippedRepr, immutableMembers, Match } from "./match.ts";
import { matchAt, searchFrom } from "./matcher.ts";
import { Flag } from "./opcodes.ts";
import { Pattern, PatternType } from "./pattern.ts";
import { MatchIterator, Scanner } from "./scanner.ts";
import type { Subject } from "./subject.ts";

const FLAG_NAMES = ["IGNORECASE", "LOCALE", "MULTILINE", "DOTALL", "UNICODE", "VERBOSE", "DEBUG", "ASCII"];
/** The names are those of the bits from the second on. */
const NAMED_FLAGS = 0x1fe;

function describe({ source, flags }: Pattern): string {
  const isImplied =
    strValue(source) !== undefined && (flags & (Flag.locale | Flag.unicode | Flag.ascii)) === Flag.unicode;
  const shown = isImplied ? flags & ~Flag.unicode : flags;
  const names = FLAG_NAMES.filter((_, place) => (shown & (2 << place)) !== 0).map((name) => `re.${name}`);
  if ((shown & ~NAMED_FLAGS) !== 0) names.push(`0x${((shown & ~NAMED_FLAGS) >>> 0).toString(16)}`);
  return `re.compile(${clippedRepr(source, 200)}${names.length > 0 ? `, ${names.join("|")}` : ""})`;
}

function areEqual(left: Pattern, right: Pattern): boolean {
  const hasSameCode =
    left.words.length === right.words.length && left.words.every((word, i) => word === right.words[i]);
  return left.flags === right.flags && hasSameCode && sameOrEqual(left.source, right.source);
}

/** A method that takes a subject and the part of it to look at. */
function searching(doc: string, action: (pattern: Pattern, subject: Subject) => Value): Member<Pattern> {
  return {
    signature: "string, pos=0, endpos=sys.maxsize",
    doc,
    call: (pattern, source, pos, endpos?: Value) => action(pattern, pattern.subject(source, pos, endpos)),
  };
}

/** The dialects differ in what they do with an empty match. */
interface MatchRules {
  readonly Scanner: typeof Scanner;
  readonly splitAtMatches: typeof splitAtMatches;
  readonly substitute: typeof substitute;
}

/** The methods that go through every match. */
export function allMatchMembers(rules: MatchRules): Members<Pattern> {
  return {
    findall: searching("A list of the text of every match, or of its groups if the pattern has any.", (self, subject) =>
      findAll(self, subject, new rules.Scanner(self, subject)),
    ),
    finditer: searching(
      "An iterator over the matches.",
      (self, subject) => new MatchIterator(new rules.Scanner(self, subject)),
    ),
    scanner: searching(
      "An object that finds one match after another.",
      (self, subject) => new rules.Scanner(self, subject),
    ),
    split: {
      signature: "string, maxsplit=0",
      doc: "The parts of the string between the matches, with the text of each group in between.",
      call: rules.splitAtMatches,
    },
    sub: {
      signature: "repl, string, count=0",
      doc: "The string with each match replaced, by a template or by what a function returns for it.",
      call: (self, replacement, source, count) => rules.substitute(self, replacement, source, count)[0],
    },
    subn: {
      signature: "repl, string, count=0",
      doc: "The result of sub(), and the number of replacements.",
      call: (self, replacement, source, count) => new PyTuple(rules.substitute(self, replacement, source, count)),
    },
  };
}

export const patternMethods = methods(PatternType, () => ({
  ...immutableMembers,
  __repr__: { call: describe },
  __hash__: { call: (self) => wholeHash(hashItems([self.source, self.flags])) },
  ...comparisons((operator, self: Pattern, other) =>
    other instanceof Pattern ? equalityOnly(operator, () => self === other || areEqual(self, other)) : NotImplemented,
  ),
  match: searching("The match at the start of the string, or None.", (self, subject) =>
    matchAt(self.program, subject, subject.start, 0) ? new Match(self, subject) : None,
  ),
  fullmatch: searching("The match that takes the whole string, or None.", (self, subject) =>
    subject.start <= subject.end && matchAt(self.program, subject, subject.start, subject.end)
      ? new Match(self, subject)
      : None,
  ),
  search: searching("The first match anywhere in the string, or None.", (self, subject) =>
    searchFrom(self.program, subject, subject.start, 0) ? new Match(self, subject) : None,
  ),
  ...allMatchMembers({ Scanner, splitAtMatches, substitute }),
  pattern: readOnly((self) => self.source),
  flags: readOnly((self) => self.flags),
  groups: readOnly((self) => self.groupCount),
  groupindex: {
    doc: "The number of each named group.",
    get: ({ numbersByName }) => (numbersByName.size === 0 ? new PyDict() : new PyMappingProxy(numbersByName)),
  },
}));
