import { loadNow } from "../../runtime/chunks.ts";
import { methods } from "../../runtime/define/methods.ts";
import { TypeType } from "../../runtime/type.ts";
import { readOnly } from "../../types/object/arguments.ts";
import { basicSize, otherSizes } from "../../types/object/sizes.ts";

const layouts = () => loadNow(import("../../types/object/measures.ts"));

export function useLayoutSizes(): void {
  otherSizes.of = (type) => layouts().nativeSize(type);
}

export const layoutAttributes = methods(TypeType, () => ({
  __basicsize__: readOnly(basicSize),
  __itemsize__: readOnly((type) => layouts().itemSize(type)),
  __dictoffset__: readOnly((type) => layouts().dictOffset(type)),
  __weakrefoffset__: readOnly((type) => layouts().weakReferenceOffset(type)),
}));
