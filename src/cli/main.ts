/** The `amphis` command. */
import { parseCommandLine } from "./arguments.ts";
import { NO_PROMPT } from "./help.ts";
import { exitWith, Supervisor } from "./supervisor.ts";

const request = parseCommandLine(process.argv.slice(1), process.env);
if ("status" in request) exitWith(request.text, request.status);
if (request.program.kind === "stdin" && require("node:tty").isatty(0)) exitWith(NO_PROMPT, 2);
new Supervisor().start(request);
