/** The `amphis` command. */

import type { Invocation } from "../program/invocation.ts";
import { parseCommandLine } from "./arguments.ts";
import { endWith, exitWith } from "./exit.ts";
import { outlookOf } from "./preview.ts";
import { wantsPrompt } from "./prompting.ts";
import { withDialect } from "./shebang.ts";
import { Supervisor } from "./supervisor.ts";
import { release, tryOnMainThread } from "./trial.ts";

function run(invocation: Invocation): void {
  const outlook = outlookOf(invocation);
  const trial = outlook === "small" ? tryOnMainThread(invocation) : undefined;
  const released = trial && release(trial.writes);
  if (trial !== undefined && released?.isComplete) endWith(trial.status);
  else new Supervisor().start({ invocation, isPlain: outlook !== "any", released: released?.counts ?? [] });
}

const request = parseCommandLine(process.argv.slice(1), process.env);
if ("status" in request) exitWith(request.text, request.status);
if (request.limits === undefined) run(withDialect({ ...request, prompts: wantsPrompt(request) }));
else {
  const command: typeof import("./sandbox-command.ts") = require(`${__dirname}/sandbox-command.cjs`);
  void command.runInSandbox(withDialect(request), request.limits);
}
