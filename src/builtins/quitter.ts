/** `exit` and `quit`. */

import { methods } from "../runtime/define/methods.ts";
import { systemExit } from "../runtime/exceptions/exit.ts";
import { PyObject } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";

export class Quitter extends PyObject {
  constructor(readonly name: string) {
    super();
  }
}
export const QuitterType = nativeType("Quitter", Quitter, {
  module: "_sitebuiltins",
  doc: "Ends the program when called.",
});

export const quitterMethods = methods(QuitterType, {
  name: { get: (quitter) => quitter.name },
  __repr__: { call: (quitter) => `Use ${quitter.name}() or Ctrl-D (i.e. EOF) to exit` },
  __call__: {
    signature: "code=None",
    call(_quitter, code) {
      throw systemExit([code]);
    },
  },
});
