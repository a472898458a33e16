/** The temporary files and names that `os` offered before `tempfile`, which makes them here. */

import { callImported } from "../../../../modules/imported.ts";
import { Descriptor } from "../../../../modules/io/descriptor.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { RuntimeWarningType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { collect } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { stringArgument } from "../../arguments/strings.ts";
import { PyFile } from "../files/file.ts";

const LONGEST_PREFIX = 5;

function unusedName(caller: string, folder: Value, prefix: Value): Value {
  interpreter.services.warn(RuntimeWarningType, `${caller} is a potential security risk to your program`);
  const start = prefix === None ? "file" : stringArgument(prefix, `${caller}() argument 2`).slice(0, LONGEST_PREFIX);
  const isUsable = folder !== None && callImported("genericpath", "isdir", folder) === true;
  return callImported("tempfile", "mktemp", "", start, isUsable ? folder : None);
}

export const temporaryFunctions = functions({
  tempnam: {
    signature: "dir=None, prefix=None, /",
    doc: "A path that no file has yet.",
    call: (folder, prefix) => unusedName("tempnam", folder, prefix),
  },
  tmpnam: { signature: "", doc: "A path that no file has yet.", call: () => unusedName("tmpnam", None, None) },
  tmpfile: {
    signature: "",
    doc: "A new file without a name, open to write and read.",
    call() {
      const [number, path] = collect(callImported("tempfile", "mkstemp"));
      callImported("posix", "remove", path);
      return new PyFile().attach(new Descriptor(sizeArgument(number)), "<tmpfile>", "w+b", -1);
    },
  },
});
