import type { NameTree } from "../../../../compiler/unit.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { repr } from "../../../../runtime/conversions.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, PyList, tupleOf } from "../../../../runtime/values.ts";
import { textOfUnits } from "../../../../types/str/building.ts";

function listOf(tree: NameTree): Value {
  return typeof tree === "string" ? tree : new PyList(tree.map(listOf));
}

export const codeFactsModule: NativeModule = {
  name: "_code_facts",
  doc: "What inspect and marshal would read from bytecode.",
  functions: {
    positional_names: {
      signature: "code, /",
      doc: "A list of the names of the positional parameters, with a list in place of each tuple.",
      call(code) {
        if (!(code instanceof PyCode)) throw typeError(`${repr(code)} is not a code object`);
        const { parameterShapes, variableNames, positionalCount } = code.unit;
        return listOf(parameterShapes ?? variableNames.slice(0, positionalCount));
      },
    },
    source_of: {
      signature: "code, /",
      doc: "The source, filename, mode and flags that would compile to some code, or None.",
      call(code) {
        if (!(code instanceof PyCode) || code.origin === undefined) return None;
        const { source, mode } = code.origin;
        const bytes = typeof source === "string" ? source : textOfUnits(source);
        return tupleOf([bytes, code.filename, mode, code.unit.futureFlags ?? 0]);
      },
    },
  },
};
