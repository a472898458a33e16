import { loadNow } from "../../runtime/chunks.ts";
import { methods } from "../../runtime/define/methods.ts";
import { TypeType } from "../../runtime/type.ts";
import { AsyncGeneratorType, CoroutineType, GeneratorType } from "../../types/generator/generator.ts";
import type { Resumable } from "../../types/generator/resumable.ts";
import { readOnly } from "../../types/object/arguments.ts";

import { basicSize, sizeMember, sizeRules, WORD } from "../../types/object/sizes.ts";

const layouts = () => loadNow(import("../../types/object/measures.ts"));

export function useLayoutSizes(): void {
  const { fixedSize } = sizeRules;
  sizeRules.fixedSize = (type) => fixedSize(type) ?? layouts().nativeSize(type);
}

export const layoutAttributes = methods(TypeType, () => ({
  __basicsize__: readOnly(basicSize),
  __itemsize__: readOnly((type) => layouts().itemSize(type)),
  __dictoffset__: readOnly((type) => layouts().dictOffset(type)),
  __weakrefoffset__: readOnly((type) => layouts().weakReferenceOffset(type)),
}));

/** CPython gives each frame room for a stack, which is never smaller than this. */
const LEAST_STACK = 2;

function sizeOfResumable({ type, owner }: Resumable): number {
  const { variableNames, cellNames, freeNames } = owner.code.unit;
  return basicSize(type) + WORD * (new Set([...variableNames, ...cellNames, ...freeNames]).size + LEAST_STACK);
}

export const resumableSizes = [GeneratorType, CoroutineType, AsyncGeneratorType].map((type) =>
  methods<Resumable>(type, () => ({ __sizeof__: sizeMember(sizeOfResumable) })),
);
