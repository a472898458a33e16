import { frontEnd } from "../../../execution/compile.ts";
import { observation } from "../../../execution/interest.ts";
import { support } from "../../../execution/support.ts";
import { loadNow } from "../../../runtime/chunks.ts";
import type { DialectPart } from "../../dialect.ts";
import { codeMethods } from "./execution/code.ts";
import { compile } from "./execution/compile.ts";
import { evaluationFunctions } from "./execution/evaluate.ts";
import { ownSupport } from "./execution/support.ts";

function prepare(): void {
  frontEnd.compile = compile;
  frontEnd.placeLength = 4;
  observation.start = () => loadNow(import("./observation/start.ts")).startObserving();
  Object.assign(support, ownSupport);
}

export const syntax: DialectPart = {
  prepare,
  tables: [codeMethods],
  functions: evaluationFunctions,
  lazyModules: {
    _ast: () => loadNow(import("./ast/module.ts")).astModule,
    _code_facts: () => loadNow(import("./execution/code-facts.ts")).codeFactsModule,
  },
};
