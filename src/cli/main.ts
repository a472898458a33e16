/** The `amphis` command. */

import { parseCommandLine } from "./arguments.ts";
import { wantsPrompt } from "./prompting.ts";
import { withDialect } from "./shebang.ts";
import { exitWith, Supervisor } from "./supervisor.ts";

const request = parseCommandLine(process.argv.slice(1), process.env);
if ("status" in request) exitWith(request.text, request.status);
if (request.limits === undefined) new Supervisor().start(withDialect({ ...request, prompts: wantsPrompt(request) }));
else {
  const command: typeof import("./sandbox-command.ts") = require(`${__dirname}/sandbox-command.cjs`);
  void command.runInSandbox(withDialect(request), request.limits);
}
