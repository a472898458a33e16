/** `cStringIO`: strings of bytes as files. */

import { arity } from "../../../../modules/arguments.ts";
import { streamError } from "../../../../modules/io/host-calls.ts";
import { DOCS } from "../../../../modules/io/shared-members.ts";
import { TextStore } from "../../../../modules/io/text-store.ts";
import { isTrue } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { iteratorMethods, type Members } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { forEach } from "../../../../runtime/iteration.ts";
import { PyObject, type Value } from "../../../../runtime/object.ts";
import { nativeType } from "../../../../runtime/type.ts";
import { None, PyList, strValue, typeName } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { dataArgument } from "../../arguments/strings.ts";

class StringFile extends PyObject {
  contents: TextStore | undefined = new TextStore();
  position = 0;

  get store(): TextStore {
    if (this.contents === undefined) throw valueError("I/O operation on closed file");
    return this.contents;
  }

  read(limit: number): string {
    const { store, position } = this;
    const bytes = store.slice(position, limit < 0 ? store.length : position + limit);
    this.position += bytes.length;
    return bytes;
  }

  readLine(limit: number): string {
    const { length } = this.store.lineAt(this.position, "\n");
    return this.read(limit < 0 ? length : Math.min(length, limit));
  }

  readLines(hint: number): Value {
    const end = hint > 0 ? Math.min(this.position + hint, this.store.length) : this.store.length;
    const lines: Value[] = [];
    while (this.position < end) lines.push(this.readLine(-1));
    return new PyList(lines);
  }

  seek(offset: number, whence: number): Value {
    const { length } = this.store;
    this.position = Math.max(offset + (whence === 2 ? length : whence === 1 ? this.position : 0), 0);
    return None;
  }

  truncate(size: number): Value {
    const { store } = this;
    if (size < 0) throw streamError("EINVAL");
    store.replace(store.slice(0, size));
    this.position = store.length;
    return None;
  }

  override next(): Value | undefined {
    return this.readLine(-1) || undefined;
  }
}

class InputFile extends StringFile {}

export class OutputFile extends StringFile {
  softspace = 0;

  write(bytes: string): Value {
    this.position = this.store.write(this.position, bytes);
    return None;
  }
}

const TRAITS = { module: "cStringIO", isFinal: true };
const InputType = nativeType("StringI", InputFile, { ...TRAITS, doc: "Reads a string as a file." });
const OutputType = nativeType("StringO", OutputFile, { ...TRAITS, doc: "A file whose bytes are kept in memory." });

const readingMembers: Members<StringFile> = {
  read: { signature: "size=-1, /", doc: DOCS.read, call: (file, size) => file.read(sizeArgument(size)) },
  readline: { signature: "size=-1, /", doc: DOCS.readline, call: (file, size) => file.readLine(sizeArgument(size)) },
  readlines: {
    signature: "hint=0, /",
    doc: DOCS.readlines,
    call: (file, hint) => file.readLines(sizeArgument(hint)),
  },
  getvalue: {
    signature: "use_pos=False, /",
    doc: "All the bytes, or with use_pos those before the current position.",
    call: ({ store, position }, usesPosition) => (isTrue(usesPosition) ? store.slice(0, position) : store.text),
  },
  seek: {
    signature: "position, whence=0, /",
    doc: "Moves from the start (0), the current position (1) or the end (2).",
    arityError: arity("seek", 1, 2),
    call: (file, offset, whence) => file.seek(sizeArgument(offset), sizeArgument(whence)),
  },
  reset: { doc: "Moves to the start.", call: (file) => file.seek(0, 0) },
  tell: { doc: DOCS.tell, call: (file) => file.store && file.position },
  truncate: {
    signature: "size=?, /",
    doc: DOCS.truncate,
    call: (file, size?: Value) => file.truncate(size === undefined ? file.position : sizeArgument(size)),
  },
  flush: { doc: "Does nothing.", call: (file) => file.store && None },
  isatty: { doc: "False.", call: (file) => file.store && false },
  close: {
    doc: "Discards the bytes.",
    call(file) {
      file.contents = undefined;
      return None;
    },
  },
  closed: { get: (file) => file.contents === undefined },
};

const writingMembers: Members<OutputFile> = {
  write: {
    signature: "data, /",
    doc: "Writes a string.",
    arityError: arity("write", 1),
    call: (file, data) => file.write(dataArgument(data, "write() argument 1")),
  },
  writelines: {
    signature: "lines, /",
    doc: DOCS.writelines,
    call(file, lines) {
      forEach(lines, (line) => {
        if (strValue(line) === undefined) throw typeError(`expected string or Unicode object, ${typeName(line)} found`);
        file.write(dataArgument(line, "writelines() item"));
      });
      return None;
    },
  },
  softspace: {
    isMember: true,
    get: (file) => file.softspace,
    set(file, value) {
      file.softspace = sizeArgument(value ?? None);
    },
  },
};

export const stringFileModule: NativeModule = {
  name: "cStringIO",
  doc: "Strings of bytes as files.",
  tables: [
    iteratorMethods(InputType, readingMembers),
    iteratorMethods(OutputType, { ...readingMembers, ...writingMembers }),
  ],
  functions: functions({
    StringIO: {
      signature: "data=?, /",
      doc: "A file from which data can be read, or without data an empty one that can be written too.",
      call(data?: Value) {
        if (data === undefined) return new OutputFile();
        const file = new InputFile();
        file.store.replace(dataArgument(data, "StringIO() argument 1"));
        return file;
      },
    },
  }),
  values: () => ({ InputType, OutputType }),
};
