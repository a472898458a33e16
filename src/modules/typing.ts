import type { NativeModule } from "../runtime/define/native-module.ts";
import { TypeAliasType } from "../types/alias/layouts.ts";
import * as typing from "../types/typing/layouts.ts";

/** Its types are installed at start-up, because the syntax makes them without an import. */
export const typingModule: NativeModule = {
  name: "_typing",
  doc: "The native classes behind the typing module.",
  functions: { _idfunc: { signature: "x, /", doc: "Returns its argument.", call: (value) => value } },
  values: () => ({
    TypeVar: typing.TypeVarType,
    TypeVarTuple: typing.TypeVarTupleType,
    ParamSpec: typing.ParamSpecType,
    ParamSpecArgs: typing.ParamSpecArgsType,
    ParamSpecKwargs: typing.ParamSpecKwargsType,
    Generic: typing.GenericType,
    TypeAliasType,
    NoDefault: typing.NoDefault,
  }),
};
