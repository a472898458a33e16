/** `help`, `copyright`, `credits` and `license`. */

import { callMethod } from "../runtime/attributes/get.ts";
import { methods } from "../runtime/define/methods.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { None } from "../runtime/values.ts";
import { COPYRIGHT } from "../version.ts";

class Helper extends PyObject {
  declare readonly isHelper: true;
}
export const HelperType = nativeType("_Helper", Helper, {
  module: "_sitebuiltins",
  doc: "help(object) describes an object, and help('name') whatever has that name. help() asks for names.",
});

const helperMethods = methods(HelperType, {
  __repr__: { call: () => "Type help() for interactive help, or help(object) for help about object." },
  __call__: {
    signature: "request=?",
    call(_helper, request?: Value) {
      const pages = interpreter.services.importModule("_help");
      return request === undefined ? callMethod(pages, "converse") : callMethod(pages, "show", request);
    },
  },
});

class Notice extends PyObject {
  constructor(readonly text: string) {
    super();
  }
}
export const NoticeType = nativeType("_Printer", Notice, {
  module: "_sitebuiltins",
  doc: "Prints its text when called.",
});

const noticeMethods = methods(NoticeType, {
  __repr__: { call: (notice) => notice.text },
  __call__: {
    signature: "",
    call(notice) {
      callMethod(interpreter.services.sys.get("stdout") ?? None, "write", `${notice.text}\n`);
      return None;
    },
  },
});

const CREDITS = `Python is the work of Guido van Rossum and thousands of others: see www.python.org.
Amphis runs parts of their library, as the Pyodide and PyPy.js projects package it.`;
const LICENSE = `Amphis is under the MIT licence, whose text is in the LICENSE file of its package.
Parts of its library are CPython's and PyPy's, under their own licences. Those are
in the LICENSE and NOTICE files of the library's folder, which sys.path names.`;

export const helpTables = [helperMethods, noticeMethods];
export const helpValues = {
  help: new Helper(),
  copyright: new Notice(COPYRIGHT),
  credits: new Notice(CREDITS),
  license: new Notice(LICENSE),
};
