import type { Invocation } from "../program/invocation.ts";

/** Whether a run comes to the interactive prompt. */
export function wantsPrompt({ inspects, program, ignoresEnvironment }: Invocation): boolean {
  if (inspects) return true;
  const wouldAtTerminal = program.kind === "stdin" || (!ignoresEnvironment && Boolean(process.env.PYTHONINSPECT));
  return wouldAtTerminal && require("node:tty").isatty(0);
}
