/** 2.7's `_sre`, on the shared matcher. */

import { callImported } from "../../../../modules/imported.ts";
import { asciiLower } from "../../../../modules/sre/character-sets.ts";
import { MatchType } from "../../../../modules/sre/match.ts";
import { sreModule as sharedModule, toCodeWord } from "../../../../modules/sre/module.ts";
import { Flag, MAX_REPEAT } from "../../../../modules/sre/opcodes.ts";
import { PatternType } from "../../../../modules/sre/pattern.ts";
import { allMatchMembers } from "../../../../modules/sre/pattern-methods.ts";
import { type Members, methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { collect } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { COMPARISONS } from "../../../../runtime/operators/compare.ts";
import { PyList } from "../../../../runtime/values.ts";
import { readOnly, wrongArgument } from "../../../../types/object/arguments.ts";
import { simpleLower } from "../../../../types/str/characters.ts";
import { sizeArgument, smallArgument } from "../../arguments/integers.ts";
import { longOf } from "../../numbers/long.ts";
import { splitAtMatches, substitute } from "./all-matches.ts";
import { MAGIC, renumbered } from "./opcodes.ts";
import { OldPattern, OldScanner } from "./pattern.ts";

function foldsByUnicode(flags: Value): boolean {
  return (smallArgument(flags) & (Flag.locale | Flag.unicode)) === Flag.unicode;
}

function compilePattern(
  source: Value,
  flags: Value,
  code: Value,
  groups: Value,
  numbers?: Value,
  names?: Value,
): Value {
  if (!(code instanceof PyList)) throw wrongArgument("argument 3", "list", code);
  const words = renumbered(code.items.map(toCodeWord), foldsByUnicode(flags));
  const byName = numbers instanceof PyDict ? numbers : new PyDict();
  return new OldPattern(
    source,
    smallArgument(flags),
    words,
    sizeArgument(groups),
    byName,
    names === undefined ? [] : collect(names),
  );
}

function uncopyable(noun: string): Members<unknown> {
  const refusing = (verb: string) => () => {
    throw typeError(`cannot ${verb} this ${noun} object`);
  };
  return {
    __copy__: { doc: "Raises TypeError.", call: refusing("copy") },
    __deepcopy__: { signature: "memo, /", doc: "Raises TypeError.", call: refusing("deepcopy") },
  };
}

const patternChanges = methods(PatternType, () => ({
  ...uncopyable("pattern"),
  ...allMatchMembers({ Scanner: OldScanner, splitAtMatches, substitute }),
  groupindex: readOnly((self) => self.numbersByName),
}));

const matchChanges = methods(MatchType, () => ({
  ...uncopyable("match"),
  expand: {
    signature: "template, /",
    doc: "What sub() would put in place of this match.",
    call: (self, template) => callImported("re", "_expand", self.pattern, self, template),
  },
}));

export const sreModule: NativeModule = {
  name: "_sre",
  doc: sharedModule.doc,
  functions: {
    compile: {
      signature: "pattern, flags, code, groups=0, groupindex=?, indexgroup=?, /",
      doc: "A pattern that runs a list of opcodes.",
      call: compilePattern,
    },
    getcodesize: { signature: "", doc: "The bytes in an opcode.", call: () => Uint32Array.BYTES_PER_ELEMENT },
    getlower: {
      signature: "character, flags, /",
      doc: "The lower case of a character's code, as a pattern with some flags sees it.",
      call: (code, flags) => (foldsByUnicode(flags) ? simpleLower : asciiLower)(smallArgument(code)),
    },
  },
  tables: [
    ...(sharedModule.tables ?? []),
    patternChanges,
    matchChanges,
    withoutMembers(
      PatternType,
      "fullmatch",
      "__repr__",
      "__hash__",
      "__class_getitem__",
      ...COMPARISONS.map(({ method }) => method),
    ),
    withoutMembers(MatchType, "__repr__", "__getitem__", "__class_getitem__"),
  ],
  values() {
    Object.assign(PatternType, { name: "SRE_Pattern", qualifiedName: "SRE_Pattern", module: "_sre" });
    Object.assign(MatchType, { name: "SRE_Match", qualifiedName: "SRE_Match", module: "_sre" });
    return { MAGIC, CODESIZE: Uint32Array.BYTES_PER_ELEMENT, MAXREPEAT: longOf(MAX_REPEAT) };
  },
};
