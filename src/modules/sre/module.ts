import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { PyDict } from "../../runtime/dict.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, PyList, PyTuple } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { simpleLower, simpleUpper } from "../../types/str/characters.ts";
import { asciiLower, asciiUpper } from "./character-sets.ts";
import { groupShortcut, matchMethods, matchSlots } from "./match.ts";
import { MAGIC, MAX_GROUPS, MAX_REPEAT } from "./opcodes.ts";
import { Pattern } from "./pattern.ts";
import { patternMethods } from "./pattern-methods.ts";
import { scannerMethods } from "./scanner.ts";
import { createTemplate } from "./template.ts";

export function toCodeWord(value: Value): number {
  const word = intValue(value);
  if (word === undefined) throw typeError("an integer is required");
  if (word < 0) throw overflowError("can't convert negative value to unsigned int");
  if (word > MAX_REPEAT) throw overflowError("regular expression code size limit exceeded");
  return Number(word);
}

function compilePattern(source: Value, flags: Value, code: Value, groups: Value, numbers: Value, names: Value): Value {
  if (!(code instanceof PyList)) throw wrongArgument("compile() argument 'code'", "list", code);
  if (!(numbers instanceof PyDict)) throw wrongArgument("compile() argument 'groupindex'", "dict", numbers);
  if (!(names instanceof PyTuple)) throw wrongArgument("compile() argument 'indexgroup'", "tuple", names);
  return new Pattern(source, toCInt(flags), code.items.map(toCodeWord), toCSize(groups), numbers, names.items);
}

function ofCharacter(doc: string, answer: (character: number) => Value): FunctionDefinition {
  return { signature: "character, /", doc, call: (character) => answer(toCInt(character)) };
}

export const sreModule: NativeModule = {
  name: "_sre",
  doc: "Runs the patterns that re compiles.",
  functions: {
    compile: {
      signature: "pattern, flags, code, groups, groupindex, indexgroup",
      doc: "A pattern that runs a list of opcodes.",
      call: compilePattern,
    },
    template: { signature: "pattern, template, /", doc: "A replacement, from its parsed parts.", call: createTemplate },
    getcodesize: { signature: "", doc: "The bytes in an opcode.", call: () => Uint32Array.BYTES_PER_ELEMENT },
    ascii_iscased: ofCharacter(
      "Whether a code is that of an ASCII letter.",
      (code) => asciiLower(code) !== asciiUpper(code),
    ),
    unicode_iscased: ofCharacter(
      "Whether a code point has another case.",
      (code) => simpleLower(code) !== code || simpleUpper(code) !== code,
    ),
    ascii_tolower: ofCharacter("The lower case of a code, if it is that of an ASCII letter.", asciiLower),
    unicode_tolower: ofCharacter("The lower case of a code point.", simpleLower),
  },
  tables: [patternMethods, matchMethods, matchSlots, groupShortcut, scannerMethods],
  values: () => ({ MAGIC, CODESIZE: Uint32Array.BYTES_PER_ELEMENT, MAXREPEAT: MAX_REPEAT, MAXGROUPS: MAX_GROUPS }),
};
