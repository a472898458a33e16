import { type Action, isSuspension, type Local, type Operation } from "../ir.ts";
import { readsRawItem, takesRawFloats } from "../passes/unboxed-floats.ts";
import { canBe, FLOAT, RAW_FLOAT } from "../type-set.ts";
import { PIECE_LENGTH } from "../unit.ts";
import {
  emitContains,
  emitGetAttribute,
  emitGetItem,
  emitLoadMethod,
  emitSetAttribute,
  emitSetItem,
  emitUnpack,
  rawItemShortcut,
} from "./access.ts";
import { emitCall } from "./calls.ts";
import { boxing } from "./floats.ts";
import { all, codes, isSmallInt, type Site, siteOf, withBoxes } from "./guards.ts";
import { emitNext, emitNextCount, emitNextPair, emitStartCount, emitStartLoop } from "./iteration.ts";
import {
  emitBinary,
  emitCompare,
  emitReducedProduct,
  emitTruth,
  emitUnary,
  emitUnboxedBinary,
  emitUnboxedNegation,
} from "./operators.ts";
import { localName, type Output } from "./output.ts";
import { emitSuspension } from "./suspension.ts";
import { emitCheckBound, emitLoadGlobal, emitStoreGlobal } from "./variables.ts";
import { emitWords } from "./words.ts";

const WIPED_REGISTERS = 16;

/** The operations that are JavaScript expressions. */
function expressionOf(site: Site, action: Action): string {
  const { output, operands, span } = site;
  const args = codes(operands);
  const [first, second] = args;
  switch (action.kind) {
    case "move":
      return first;
    case "box":
      return "";
    case "words":
      return emitWords(site, action.formula);
    case "wipe":
      return `(x=y=void 0,${output.call("wipe", ...Array<string>(WIPED_REGISTERS).fill("0"))})`;
    case "support":
      return output.at(span, output.call(action.name, ...args));
    case "trace": {
      const call = output.call(action.name, ...args);
      return action.inline?.(call, args) ?? call;
    }
    case "loadGlobal":
      return emitLoadGlobal(output, action.name, action.inNamespace, span);
    case "storeGlobal":
      return emitStoreGlobal(site, action.name, action.inNamespace);
    case "newCell":
      return `new ${output.support("PyCell")}(${first})`;
    case "loadCell":
      return `${first}.value`;
    case "storeCell":
      return `${first}.value=${second}`;
    case "closureCell":
      return `${output.owner}.closure[${action.index}]`;
    case "binary":
      return emitBinary(site, action.operator, action.inPlace);
    case "reducedProduct":
      return emitReducedProduct(site, action.operator);
    case "unary":
      return emitUnary(site, action.operator);
    case "compare":
      return emitCompare(site, action.operator, action.asTruth, false);
    case "truth":
      return emitTruth(site);
    case "not":
      return `!${first}`;
    case "same":
      return `${first}===${second}`;
    case "is":
      return operands.every(({ types }) => canBe(types, FLOAT))
        ? output.call("isIdentical", first, second)
        : `${first}===${second}`;
    case "contains":
      return emitContains(site);
    case "areSmallInts":
      return `${all(...operands.map(isSmallInt))}`;
    case "offersPairs":
      return `${second}<0&&${first}.nextPair!==void 0`;
    case "setAttribute":
      return emitSetAttribute(site, action.name);
    case "array":
      return `[${args}]`;
    case "list":
      return `new ${output.support("PyList")}([${args}])`;
    case "tuple":
      return `new ${output.support("PyTuple")}([${args}])`;
    case "gather":
      return `${first}.items.push(${second})===${PIECE_LENGTH}?${output.call("setPieceAside", first)}:${args[2]}`;
    case "append":
      return `${first}.items.push(${second})`;
    case "concatenate":
      return args.join("+");
    case "absorb":
      return `g.consumer!==void 0&&g.consumer.absorb(${first})`;
    case "enterHandler":
    case "leaveHandler":
      return output.isGenerator ? `g.${action.kind}(${first})` : output.call(action.kind, first);
    case "function":
      return `link.makeFunction(${output.children.push(action.unit) - 1},${args.length > 0 ? `[${args}]` : output.support("NO_CELLS")})`;
    default:
      throw new Error(`${action.kind} is not an expression`);
  }
}

function isUnboxed(operation: Operation): boolean {
  return operation.types !== undefined && takesRawFloats(operation, operation.types);
}

export function emitTest(output: Output, operation: Operation): string {
  const site = siteOf(output, operation);
  const { action } = operation;
  if (action.kind === "compare" && isUnboxed(operation))
    return emitCompare(site, action.operator, action.asTruth, true);
  return [...boxing(site), expressionOf(withBoxes(site), action)].join(",");
}

function unboxedStatement(site: Site, action: Action, result: string): string {
  const { output } = site;
  const [{ code, types }] = site.operands;
  switch (action.kind) {
    case "binary":
      return emitUnboxedBinary(site, action.operator, action.inPlace, result);
    case "unary":
      return emitUnboxedNegation(site, result);
    case "compare":
      return `${result}=${emitCompare(site, action.operator, action.asTruth, true)};`;
    default:
      return `${canBe(types, RAW_FLOAT) ? `${output.twin(result)}=${output.twin(code)};` : ""}${result}=${code};`;
  }
}

export function emitOperation(output: Output, operation: Operation, locals: readonly Local[]): string {
  const site = siteOf(output, operation);
  const { action } = operation;
  const results = locals.map(localName);
  if (action.kind === "checkBound") return emitCheckBound(site, action.name, action.isFree);
  if (isUnboxed(operation)) return unboxedStatement(site, action, results[0]);
  if (isSuspension(operation)) return emitSuspension(site, action.kind === "delegate", boxing(site), results[0]);
  if (action.kind === "setItem") return emitSetItem(site);
  const statement = statementOf(withBoxes(site), action, results);
  const shortcut =
    operation.types && readsRawItem(operation, operation.types) ? rawItemShortcut(withBoxes(site), results[0]) : "";
  return [
    ...boxing(site),
    shortcut === "" ? statement : `${shortcut}else{${statement}${output.twin(results[0])}=0}`,
  ].join(";");
}

function statementOf(site: Site, action: Action, results: readonly string[]): string {
  switch (action.kind) {
    case "getAttribute":
      return emitGetAttribute(site, action.name, results[0]);
    case "loadMethod":
      return emitLoadMethod(site, action.name, results);
    case "call":
      return emitCall(site, action, results[0]);
    case "getItem":
      return emitGetItem(site, results[0]);
    case "unpack":
      return emitUnpack(site, action.starAt, results);
    case "startLoop":
      return emitStartLoop(site, results);
    case "next":
      return emitNext(site, action.exit, results);
    case "nextPair":
      return emitNextPair(site, action.exit, results);
    case "startCount":
      return emitStartCount(site, action.builtin, results);
    case "nextCount":
      return emitNextCount(site, action.exit, results);
    default:
      return `${results.length > 0 ? `${results[0]}=` : ""}${expressionOf(site, action)};`;
  }
}
