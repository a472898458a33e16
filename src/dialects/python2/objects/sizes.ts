import { loadNow } from "../../../runtime/chunks.ts";
import { methods, withoutMembers } from "../../../runtime/define/methods.ts";
import { TypeType } from "../../../runtime/type.ts";
import { readOnly } from "../../../types/object/arguments.ts";
import { basicSize, sizeRules } from "../../../types/object/sizes.ts";
import type { DialectPart } from "../../dialect.ts";

const layouts = () => loadNow(import("./measures.ts"));

/** Comes after the part that gives the shared types their `__sizeof__`. */
export const sizes: DialectPart = {
  prepare() {
    sizeRules.fixedSize = (type) => layouts().fixedSize(type);
    sizeRules.headerSize = (type) => layouts().headerSize(type);
  },
  tables: [
    withoutMembers(TypeType, "__sizeof__"),
    methods(TypeType, () => ({
      __basicsize__: readOnly(basicSize),
      __itemsize__: readOnly((type) => layouts().itemSize(type)),
      __dictoffset__: readOnly((type) => layouts().dictOffset(type)),
      __weakrefoffset__: readOnly((type) => layouts().weakReferenceOffset(type)),
    })),
  ],
};
