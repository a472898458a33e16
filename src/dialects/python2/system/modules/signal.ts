import { signalModule as shared } from "../../../../modules/signal/module.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { Value } from "../../../../runtime/object.ts";
import { pick } from "../pick.ts";

export const signalModule: NativeModule = {
  ...shared,
  name: "signal",
  doc: "Handlers for signals. Only SIGINT can come from outside the program.",
  functions: pick(shared.functions ?? {}, "signal", "getsignal", "default_int_handler"),
};

export const raiseSignal = (number: number): Value =>
  pick(shared.functions ?? {}, "raise_signal").raise_signal.call(number);
