import type { NativeModule } from "../runtime/define/native-module.ts";
import { PyDict } from "../runtime/dict.ts";
import { errorNumbers } from "../types/exception/error-numbers.ts";

export const errnoModule: NativeModule = {
  name: "errno",
  doc: "The numbers of the operating system's errors, by name. errorcode maps them back.",
  values() {
    const errorcode = new PyDict();
    for (const { number, name } of errorNumbers()) errorcode.setDefault(number, name);
    return { errorcode, ...Object.fromEntries(errorNumbers().map(({ name, number }) => [name, number])) };
  },
};
