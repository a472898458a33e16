import type { NativeModule } from "../runtime/define/native-module.ts";
import { dictOf } from "../runtime/dict.ts";
import { ERROR_ALIASES, errorNumbers } from "../types/exception/error-numbers.ts";

export const errnoModule: NativeModule = {
  name: "errno",
  doc: "The numbers of the operating system's errors, by name. errorcode maps them back.",
  values() {
    const numbers = Object.fromEntries(errorNumbers().map(({ name, number }) => [name, number]));
    const aliases = Object.entries(ERROR_ALIASES).map(([alias, name]) => [alias, numbers[name]]);
    const errorcode = dictOf(errorNumbers().map(({ name, number }) => [number, name]));
    return { errorcode, ...numbers, ...Object.fromEntries(aliases) };
  },
};
