/** The rules that have no default, since 2.7 would then have to carry it. */
import { frontEnd } from "../../execution/compile.ts";
import { openStandardStreams } from "../../modules/io/standard-text-streams.ts";
import { coreRules } from "../../program/start-up.ts";
import { coloured, plain } from "../../tracebacks/colours.ts";
import { displayRules, wantsColour } from "../../tracebacks/display.ts";
import { formatException } from "../../tracebacks/report.ts";
import { StackFormatter } from "../../tracebacks/stack.ts";
import type { DialectPart } from "../dialect.ts";
import { compile } from "./compile.ts";

export const start: DialectPart = {
  prepare(): void {
    frontEnd.compile = compile;
    coreRules.openStreams = openStandardStreams;
    displayRules.format = (error) => formatException(error, wantsColour() ? coloured : plain);
    displayRules.formatStack = (error) => new StackFormatter(plain).format(error.traceback);
  },
};
