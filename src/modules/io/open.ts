/** `open`, which stacks a text layer on a buffer on a file. */

import { toFileName } from "../../codecs/file-names.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { nameArgument, optionalNameArgument, textArgument } from "../../types/str/arguments.ts";
import { isNumeric } from "../arguments.ts";
import { checkAbility } from "./base-methods.ts";
import { type PyBuffered, PyBufferedRandom, PyBufferedReader, PyBufferedWriter } from "./buffered.ts";
import { openFile, PyFileIO } from "./file-io.ts";
import { host } from "./host-calls.ts";
import { isUtf8Mode } from "./text-codec.ts";
import { PyTextIO } from "./text-io.ts";
import { textSettings } from "./text-io-methods.ts";

interface OpenRequest {
  readonly mode: string;
  readonly buffering: number;
  readonly encoding?: string;
  readonly errors?: string;
  readonly newline?: string;
}

function checkRequest({ mode, buffering, encoding, errors, newline }: OpenRequest): void {
  if (!/^[rwxa+tb]*$/.test(mode) || new Set(mode).size < mode.length) throw valueError(`invalid mode: '${mode}'`);
  const isBinary = mode.includes("b");
  if (isBinary && mode.includes("t")) throw valueError("can't have text and binary mode at once");
  if (/[rwxa].*[rwxa]/.test(mode)) throw valueError("must have exactly one of create/read/write/append mode");
  if (!isBinary) return;
  if (encoding !== undefined) throw valueError("binary mode doesn't take an encoding argument");
  if (errors !== undefined) throw valueError("binary mode doesn't take an errors argument");
  if (newline !== undefined) throw valueError("binary mode doesn't take a newline argument");
  if (buffering === 1) {
    const message = "line buffering (buffering=1) isn't supported in binary mode, the default buffer size will be used";
    interpreter.services.warn(RuntimeWarningType, message);
  }
}

function bufferOver(file: PyFileIO, capacity: number): PyBuffered {
  const { read, write } = file.access;
  if (read && write) checkAbility(file, "seekable");
  const layout = read && write ? PyBufferedRandom : write ? PyBufferedWriter : PyBufferedReader;
  return new layout().attach(file, capacity);
}

function stackLayers(file: PyFileIO, { mode, buffering, encoding, errors, newline }: OpenRequest): Value {
  const isBinary = mode.includes("b");
  if (buffering === 0 && !isBinary) throw valueError("can't have unbuffered text I/O");
  if (buffering === 0) return file;
  const buffer = bufferOver(file, buffering > 1 ? buffering : file.open.blockSize);
  if (isBinary) return buffer;
  const text = new PyTextIO().attach(buffer, textSettings(encoding, errors, newline));
  text.isLineBuffered =
    buffering === 1 || (buffering < 0 && !file.open.isRegular && host().isTerminal(file.open.use()));
  setAttribute(text, "mode", mode);
  return text;
}

function openStream(name: Value, request: OpenRequest, ownsDescriptor = true, opener: Value = None): Value {
  const source = isNumeric(name) ? name : toFileName(name);
  checkRequest(request);
  const file = openFile(new PyFileIO(), source, request.mode.replace(/[tb]/, ""), ownsDescriptor, opener);
  const depth = currentDepth();
  try {
    return stackLayers(file, request);
  } catch (thrown) {
    const error = caught(thrown, depth);
    callMethod(file, "close");
    throw error;
  }
}

export const openFunctions = functions({
  open: {
    signature: "file, mode='r', buffering=-1, encoding=None, errors=None, newline=None, closefd=True, opener=None",
    doc: "Opens a file to read (r), write (w), create (x) or append (a), as text or as bytes (b). With + it does both.",
    call(file, mode, buffering, encoding, errors, newline, closefd, opener) {
      const request = {
        mode: nameArgument(mode, "open() argument 'mode'"),
        buffering: toCInt(buffering),
        encoding: optionalNameArgument(encoding, "open() argument 'encoding'"),
        errors: optionalNameArgument(errors, "open() argument 'errors'"),
        newline: optionalNameArgument(newline, "open() argument 'newline'"),
      };
      return openStream(file, request, isTrue(closefd), opener);
    },
  },
  open_code: {
    signature: "path",
    doc: "Opens a file of code, to read its bytes.",
    call: (path) => openStream(textArgument(path, "open_code() argument 'path'"), { mode: "rb", buffering: -1 }),
  },
  text_encoding: {
    signature: "encoding, stacklevel=2, /",
    doc: "The encoding, or the name of the default one if it is None.",
    call: (encoding) => (encoding !== None ? encoding : isUtf8Mode() ? "utf-8" : "locale"),
  },
});
