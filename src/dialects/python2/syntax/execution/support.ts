/** What compiled code of 2.7 may use, besides or instead of the shared support. */
import { presizedDict } from "../../containers/display.ts";
import { itemsToLoopOver } from "../../containers/item-loops.ts";
import { longOf } from "../../numbers/long.ts";
import { classicDivide } from "../../numbers/operators.ts";
import { buildClass, deleteSlice, setSlice } from "../../objects/statements.ts";
import { printItem, printNewline } from "../../system/print.ts";
import { unicodeOf } from "../../text/unicode.ts";
import * as calls from "./calls.ts";
import { execute } from "./evaluate.ts";
import * as exceptions from "./exceptions.ts";
import * as failures from "./failures.ts";
import * as names from "./names.ts";
import * as sequences from "./sequences.ts";

export const ownSupport = {
  ...{ presizedDict, longOf, unicodeOf, classicDivide, buildClass, printItem, printNewline, execute },
  ...{ setSimpleSlice: setSlice, deleteSimpleSlice: deleteSlice },
  ...{ itemsToLoopOver },
  ...calls,
  ...exceptions,
  ...failures,
  ...names,
  ...sequences,
};

type OwnSupport = typeof ownSupport;

declare module "../../../../execution/support.ts" {
  interface DialectSupport extends OwnSupport {}
}
