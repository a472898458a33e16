/** `sys.stdin`, `sys.stdout` and `sys.stderr`. */

import { Descriptor } from "../../../../modules/io/descriptor.ts";
import { host } from "../../../../modules/io/host-calls.ts";
import { keepInOrder, type StandardStreams } from "../../../../modules/io/standard-streams.ts";
import { dictOf } from "../../../../runtime/dict.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../../../runtime/exceptions/hierarchy.ts";
import { rememberContents } from "../imports/finding.ts";
import { PyFile } from "./file.ts";

/** A stream that the process was started without is a closed file. */
function openStandard(number: number, name: string, mode: string, isUnbuffered: boolean): PyFile {
  const file = new PyFile();
  attempt(() => file.attach(new Descriptor(number), name, mode, isUnbuffered ? 0 : -1), ExceptionType);
  const [encoding, errors] = (host().environment().PYTHONIOENCODING ?? "").split(":");
  file.encoding = encoding || (host().isTerminal(number) ? "UTF-8" : undefined);
  file.errors = errors;
  return file;
}

export function openStandardFiles({ unbuffered }: { readonly unbuffered: boolean }): StandardStreams {
  const stdin = openStandard(0, "<stdin>", "r", false);
  const stdout = openStandard(1, "<stdout>", "w", unbuffered);
  const stderr = openStandard(2, "<stderr>", "w", true);
  keepInOrder(() => stdout.drain(), [stdin, stderr]);
  const streams = { stdin, stdout, stderr };
  // `reload(sys)` brings these back too.
  rememberContents("sys", dictOf(Object.entries(streams)));
  return streams;
}
