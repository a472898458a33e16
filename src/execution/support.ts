/** Everything that compiled code may use, under the names by which it knows them. */

import { importFrom, importName } from "../imports/statements.ts";
import { getAttribute } from "../runtime/attributes/get.ts";
import { storedAttributes } from "../runtime/attributes/invalidation.ts";
import { deleteAttribute, setAttribute } from "../runtime/attributes/set.ts";
import { FunctionType, NO_CELLS } from "../runtime/calls/function.ts";
import { isTrue, wholeLength } from "../runtime/conversions.ts";
import { isExactDict } from "../runtime/exact.ts";
import { functions, registers, sites } from "../runtime/frames.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { iterate } from "../runtime/iteration.ts";
import { findInMapping } from "../runtime/namespaces.ts";
import { setItem } from "../runtime/operators/items.ts";
import { callee } from "../runtime/special.ts";
import { admit, strLength } from "../runtime/strings.ts";
import {
  Ellipsis,
  None,
  PyCell,
  PyFloat,
  PyList,
  PyTuple,
  reportedTypeOf,
  tupleOf,
  typeOf,
} from "../runtime/values.ts";
import { decimalText } from "../text/decimal.ts";
import { PyComplex } from "../types/complex/complex.ts";
import { asyncIterator, awaitedItem, awaitedIterator, delegatedIterator } from "../types/generator/awaiting.ts";
import { newGenerator } from "../types/generator/generator.ts";
import { ownedGenerator, releaseGenerator } from "../types/generator/owned.ts";
import { isIdentical, noteComputedItems, noteFloatStore } from "../types/list/unboxed.ts";
import { updateSet } from "../types/set/update.ts";
import { ascii } from "../types/str/repr.ts";
import { isInstance } from "../types/type/instance-checks.ts";
import { genericBase, makeTypeAlias, makeTypeParameter } from "../types/typing/intrinsics.ts";
import { collectDropped, finalizedWhenDropped, wipe } from "./lifetimes.ts";
import "./marks.ts";
import * as attributes from "./attributes.ts";
import * as calls from "./calls.ts";
import * as exceptions from "./exceptions.ts";
import * as failures from "./failures.ts";
import * as gathering from "./gathering.ts";
import { KeywordCall } from "./keyword-call.ts";
import * as names from "./names.ts";
import * as operators from "./operators.ts";
import * as patterns from "./patterns.ts";
import * as products from "./products.ts";
import * as sequences from "./sequences.ts";
import * as words from "./words.ts";

export const support = {
  ...{ registers, sites, functions, pollInterrupt },
  ...{ collectDropped, finalizedWhenDropped, wipe },
  ...{ None, Ellipsis, NO_CELLS, FunctionType, PyCell, PyComplex, PyFloat, PyList, PyTuple },
  ...{
    admit,
    ascii,
    decimalText,
    isTrue,
    isInstance,
    callee,
    iterate,
    strLength,
    wholeLength,
    tupleOf,
    typeOf,
    reportedTypeOf,
    updateSet,
    setItem,
  },
  ...{ getAttribute, setAttribute, deleteAttribute, storedAttributes },
  ...{ ownedGenerator, releaseGenerator },
  ...{ newGenerator, asyncIterator, awaitedItem, awaitedIterator, delegatedIterator },
  ...{ findInMapping, isExactDict, importName, importFrom, genericBase, makeTypeAlias, makeTypeParameter },
  ...{ isIdentical, noteComputedItems, noteFloatStore },
  ...{ KeywordCall },
  ...attributes,
  ...calls,
  ...exceptions,
  ...failures,
  ...gathering,
  ...names,
  ...operators,
  ...patterns,
  ...products,
  ...sequences,
  ...words,
};

/** A dialect adds its own names to this interface, and at start-up their values to `support`. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface DialectSupport {}

export type SupportName = keyof typeof support | keyof DialectSupport;
