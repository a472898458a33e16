import { complexFunctions, cmathModule as shared } from "../../../modules/cmath/module.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { PyFloat } from "../../../runtime/values.ts";

export const cmathModule: NativeModule = {
  name: shared.name,
  doc: shared.doc,
  functions: complexFunctions,
  values: () => ({ pi: new PyFloat(Math.PI), e: new PyFloat(Math.E) }),
};
