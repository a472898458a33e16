/** `amphis explain`: a run as any other, and then the report or the JSON. */

import type { Host } from "../hosts/host.ts";
import type { Invocation, ReportOptions } from "../program/invocation.ts";
import { misplaced } from "../reports/phrases.ts";
import { styleFor, writeAll } from "../reports/streams.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Source } from "../tracing/source.ts";
import { startExplaining } from "./explain.ts";
import { reportText } from "./report.ts";
import type { Explanation } from "./results.ts";

/** Keeps what is written to standard output from now on. Gives the function that ends that, and gives the text. */
function captureOutput(host: Host): () => string {
  const { write } = host;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  host.write = (descriptor, data) => {
    if (descriptor !== 1) return write.call(host, descriptor, data);
    text += decoder.decode(data, { stream: true });
    return data.length;
  };
  return () => {
    host.write = write;
    return text + decoder.decode();
  };
}

function nameOf({ program }: Invocation): string {
  if (program.kind === "file") return program.path;
  return program.kind === "stdin" ? "<stdin>" : "<string>";
}

function remarksOn({ args = [] }: Invocation, { line }: ReportOptions, hasSteps: boolean): string[] {
  const late = args.find((word) => /^--(json|line)\b/.test(word));
  const remarks: string[] = [];
  if (typeof line === "number" && !hasSteps) remarks.push(`No statement on line ${line} ran.`);
  if (late !== undefined) remarks.push(misplaced(late, "explain"));
  return remarks;
}

/** Call just before the program is compiled. Gives the function to call when everything else is over. */
export function startCommand(
  invocation: Invocation,
  options: ReportOptions,
  host: Host,
): (error?: PyException) => void {
  const takeOutput = options.asJson ? captureOutput(host) : undefined;
  const sources: Source[] = [];
  const conclude = startExplaining(options, [{ watch: (source) => sources.push(source) }]);
  const report = (error?: PyException): void => {
    const diagnosis = conclude(error);
    if (takeOutput === undefined) {
      // The program could not be read or compiled, and the reason has been given.
      if (sources.length === 0) return;
      const remarks = remarksOn(invocation, options, diagnosis.steps.length > 0);
      writeAll(host, 2, `\n${reportText(diagnosis, nameOf(invocation), styleFor(host), remarks)}`);
    } else {
      const explanation: Explanation = { output: takeOutput(), ...diagnosis };
      writeAll(host, 1, `${JSON.stringify(explanation)}\n`);
    }
  };
  const exit = host.exit?.bind(host);
  // `os._exit` never comes back.
  host.exit =
    exit &&
    ((status) => {
      report();
      return exit(status);
    });
  return report;
}
