import { stringValues } from "../../codecs/string-values.ts";
import { findAttribute } from "../../runtime/attributes/get.ts";
import { PyDict } from "../../runtime/dict.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { loadedModules } from "../../runtime/module-table.ts";
import { None } from "../../runtime/values.ts";

/** `os.environ` keeps its changes in `posix.environ`. */
export function environmentVariable(name: string): string | undefined {
  const variables = findAttribute(loadedModules.get("posix") ?? None, "environ");
  if (!(variables instanceof PyDict)) return interpreter.services.host.environment()[name];
  const value = stringValues.bytesIn(variables.get(stringValues.ofBytes(new TextEncoder().encode(name))) ?? None);
  return value && new TextDecoder().decode(value);
}
