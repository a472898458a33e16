/** 3.13's `sys.stdin`, `sys.stdout` and `sys.stderr`. */
import { setAttribute } from "../../runtime/attributes/set.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { OSErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { None } from "../../runtime/values.ts";
import { PyBufferedReader, PyBufferedWriter } from "./buffered.ts";
import { openFile, PyFileIO } from "./file-io.ts";
import { host } from "./host-calls.ts";
import { DEFAULT_BUFFER_SIZE } from "./io-object.ts";
import { keepInOrder, type StandardStreams } from "./standard-streams.ts";
import { localeName } from "./text-codec.ts";
import { PyTextIO } from "./text-io.ts";

const NAMES = ["<stdin>", "<stdout>", "<stderr>"];
const INPUT = 0;
const ERRORS = 2;

function codecFor(number: number): { encoding: string; errors: string } {
  const [encoding, errors] = (host().environment().PYTHONIOENCODING ?? "").split(":");
  const isLenient = encoding === "" && /^(C|POSIX|C\.UTF-8|C\.utf8|UTF-8)$/.test(localeName());
  const usual = errors || (isLenient ? "surrogateescape" : "strict");
  return { encoding: encoding || "utf-8", errors: number === ERRORS ? "backslashreplace" : usual };
}

/** Gives undefined if the process was started without this stream. */
function openStandard(number: number, isUnbuffered: boolean): PyTextIO | undefined {
  const mode = number === INPUT ? "r" : "w";
  const file = attempt(() => openFile(new PyFileIO(), number, mode, false, None), OSErrorType);
  if (file === undefined) return undefined;
  setAttribute(file, "name", NAMES[number]);
  const layout = number === INPUT ? PyBufferedReader : isUnbuffered ? undefined : PyBufferedWriter;
  const buffer = layout === undefined ? file : new layout().attach(file, DEFAULT_BUFFER_SIZE);
  const stream = new PyTextIO().attach(buffer, { ...codecFor(number), newline: "\n" });
  stream.writesThrough = isUnbuffered;
  stream.isLineBuffered = !isUnbuffered && (number === ERRORS || host().isTerminal(number));
  setAttribute(stream, "mode", mode);
  return stream;
}

export function openStandardStreams({ unbuffered }: { readonly unbuffered: boolean }): StandardStreams {
  const [stdin, stdout, stderr] = NAMES.map((_, number) => openStandard(number, unbuffered));
  keepInOrder(() => stdout?.flush(), [stdin, stderr]);
  return { stdin: stdin ?? None, stdout: stdout ?? None, stderr: stderr ?? None };
}
