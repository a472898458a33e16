/** Reads the command line and the environment as `python` does. */
import { delimiter, resolve } from "node:path";
import type { Limits } from "../api/options.ts";
import type { DialectName, Invocation, Program } from "../program/invocation.ts";
import { PYTHON_VERSIONS, versionText } from "../version.ts";
import { CompareFlags } from "./compare-options.ts";
import { EXPLAIN_OPTION, ExplainFlags } from "./explain-options.ts";
import { HELP, USAGE } from "./help.ts";
import { SANDBOX_OPTION, SandboxOptions } from "./sandbox-options.ts";

/** An answer that needs no interpreter. It goes to stdout if the status is 0, and else to stderr. */
export interface Reply {
  readonly text: string;
  readonly status: number;
}

/** With `limits`, the program is to run in the sandbox. */
export interface Command extends Invocation {
  readonly limits?: Limits;
}

interface Options {
  program: Program | undefined;
  /** The letter of each option that takes no value, as often as it was given. */
  readonly switches: string[];
  readonly warnings: string[];
  readonly sandbox: SandboxOptions;
  /** Absent unless the command is `explain`. */
  readonly explain: ExplainFlags | undefined;
  readonly compare: CompareFlags | undefined;
}

const SWITCHES = "23iuOVEIPBqsS";
const WITH_VALUE = "cmW";
const ONLY_IN_CPYTHON = "bdvxXRQU";
const LONG_OPTIONS = new Map([
  ["--help", "-h"],
  ["--help-all", "-h"],
  ["--help-env", "-h"],
  ["--version", "-V"],
]);

function usageError(message: string): Reply {
  return { text: `${message}\n${USAGE}Try \`amphis -h' for more information.\n`, status: 2 };
}

function readerOf(word: string, { sandbox, explain, compare }: Options): Pick<ExplainFlags, "read"> | undefined {
  if (SANDBOX_OPTION.test(word)) return sandbox;
  if (compare !== undefined && word === "--json") return compare;
  return EXPLAIN_OPTION.test(word) ? explain : undefined;
}

/** Reads one word of options, such as `-uc`, and takes its value from `rest` if the word does not hold it. */
function readOptionWord(word: string, rest: string[], options: Options): Reply | undefined {
  const reader = readerOf(word, options);
  if (reader !== undefined) {
    const complaint = reader.read(word, rest);
    return complaint === undefined ? undefined : usageError(complaint);
  }
  if (word.startsWith("--")) return usageError(`unknown option ${word}`);
  for (let index = 1; index < word.length; index++) {
    const letter = word[index];
    if (letter === "h" || letter === "?") return { text: HELP, status: 0 };
    if (WITH_VALUE.includes(letter)) return takeValue(letter, word.slice(index + 1) || rest.shift(), options);
    if (ONLY_IN_CPYTHON.includes(letter)) return usageError(`Amphis does not support the -${letter} option`);
    if (!SWITCHES.includes(letter)) return usageError(`Unknown option: -${letter}`);
    options.switches.push(letter);
  }
  return undefined;
}

function takeValue(letter: string, value: string | undefined, options: Options): Reply | undefined {
  if (value === undefined) return usageError(`Argument expected for the -${letter} option`);
  if (letter === "W") options.warnings.push(value);
  else options.program = letter === "c" ? { kind: "command", source: value } : { kind: "module", name: value };
  return undefined;
}

function programNamed(word: string | undefined): Program {
  return word === undefined || word === "-" ? { kind: "stdin", name: word ?? "" } : { kind: "file", path: word };
}

function levelOf(variable: string | undefined): number {
  if (!variable) return 0;
  return /^\d+$/.test(variable) ? Number(variable) : 1;
}

/** NaN stands for text that is no seed. */
function seedOf(variable: string): number {
  return /^\s*\+?\d+$/.test(variable) && Number(variable) < 2 ** 32 ? Number(variable) : Number.NaN;
}

function chosenDialect(switches: readonly string[]): DialectName | undefined {
  const digit = switches.findLast((letter) => letter === "2" || letter === "3");
  return digit && (digit === "2" ? "2.7" : "3.13");
}

function versionReply(dialect: DialectName, isVerbose: boolean): Reply {
  return { text: `Python ${isVerbose ? versionText(dialect) : PYTHON_VERSIONS[dialect].join(".")}\n`, status: 0 };
}

function settings({ switches, warnings }: Options, variables: NodeJS.ProcessEnv): Omit<Invocation, "program"> {
  const isIsolated = switches.includes("I");
  const ignoresEnvironment = isIsolated || switches.includes("E");
  const {
    PYTHONPATH,
    PYTHONUNBUFFERED,
    PYTHONOPTIMIZE,
    PYTHONSAFEPATH,
    PYTHONWARNINGS,
    PYTHONHASHSEED,
  }: NodeJS.ProcessEnv = ignoresEnvironment ? {} : variables;
  return {
    dialect: chosenDialect(switches),
    inspects: switches.includes("i"),
    isQuiet: switches.includes("q"),
    isIsolated,
    ignoresEnvironment,
    hasSafePath: isIsolated || switches.includes("P") || Boolean(PYTHONSAFEPATH),
    unbuffered: switches.includes("u") || levelOf(PYTHONUNBUFFERED) > 0,
    optimize: Math.max(switches.filter((letter) => letter === "O").length, levelOf(PYTHONOPTIMIZE)),
    hashSeed: PYTHONHASHSEED && PYTHONHASHSEED !== "random" ? seedOf(PYTHONHASHSEED) : undefined,
    searchPath: PYTHONPATH ? [...new Set(PYTHONPATH.split(delimiter).map((folder) => resolve(folder)))] : [],
    warningOptions: [...(PYTHONWARNINGS ? PYTHONWARNINGS.split(",") : []), ...warnings],
  };
}

/** `commandLine` begins with the path of the command itself. */
export function parseCommandLine(commandLine: readonly string[], variables: NodeJS.ProcessEnv): Command | Reply {
  const [executable, ...rest] = commandLine;
  const explain = rest[0] === "explain" && rest.shift() ? new ExplainFlags() : undefined;
  const compare = !explain && rest[0] === "compare" && rest.shift() ? new CompareFlags() : undefined;
  const sandbox = new SandboxOptions();
  const options: Options = { program: undefined, switches: [], warnings: [], sandbox, explain, compare };
  while (options.program === undefined && /^-./s.test(rest[0] ?? "")) {
    const [word] = rest.splice(0, 1);
    if (word === "--") break;
    const reply = readOptionWord(LONG_OPTIONS.get(word) ?? word, rest, options);
    if (reply !== undefined) return reply;
  }
  const verbosity = options.switches.filter((letter) => letter === "V").length;
  if (verbosity > 0) return versionReply(chosenDialect(options.switches) ?? "3.13", verbosity > 1);
  const program = options.program ?? programNamed(rest.shift());
  const { switches, warnings } = options;
  const letters = [...switches, ...warnings.map(() => "W"), ...(program.kind === "module" ? "m" : "")];
  const complaint = (explain ?? compare)?.complaint(letters, program, sandbox.isOn) ?? sandbox.complaint(letters);
  if (complaint !== undefined) return usageError(complaint);
  const limits = sandbox.isOn ? sandbox.limits : undefined;
  const chosen = settings(options, variables);
  if (Number.isNaN(chosen.hashSeed)) {
    return { text: 'PYTHONHASHSEED must be "random" or an integer in range [0; 4294967295]\n', status: 1 };
  }
  return {
    ...chosen,
    program,
    args: rest,
    commandLine,
    executable,
    limits,
    explains: explain?.optionsFor(program),
    compares: compare && { asJson: compare.asJson },
  };
}
