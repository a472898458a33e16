import type { NameTree } from "../../../../compiler/unit.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { repr } from "../../../../runtime/conversions.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { PyList } from "../../../../runtime/values.ts";

function listOf(tree: NameTree): Value {
  return typeof tree === "string" ? tree : new PyList(tree.map(listOf));
}

export const parametersModule: NativeModule = {
  name: "_parameters",
  doc: "What inspect would read from bytecode.",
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
  },
};
