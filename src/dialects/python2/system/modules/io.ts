/** `_io`: the shared streams, as they were in 2.7. */

import { BufferedRandomType, BufferedReaderType, BufferedWriterType } from "../../../../modules/io/buffered.ts";
import { BufferedPairType } from "../../../../modules/io/buffered-methods.ts";
import { BytesIOType } from "../../../../modules/io/bytes-io.ts";
import { NewlineDecoderType } from "../../../../modules/io/decoders.ts";
import { FileIOType } from "../../../../modules/io/file-io.ts";
import {
  BufferedIOBaseType,
  IOBaseType,
  optionalSize,
  UnsupportedOperationType,
} from "../../../../modules/io/io-object.ts";
import { ioModule as shared, streamTables } from "../../../../modules/io/module.ts";
import { openFunctions } from "../../../../modules/io/open.ts";
import { DOCS, shownAttribute } from "../../../../modules/io/shared-members.ts";
import { initialise, StringIOType } from "../../../../modules/io/string-io.ts";
import { TextIOType } from "../../../../modules/io/text-io.ts";
import { setAttribute } from "../../../../runtime/attributes/set.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { BlockingIOErrorType, TypeErrorType, ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { intValue, None, PyTuple, strValue, tupleOf, typeName } from "../../../../runtime/values.ts";
import { assignFields, fieldMembers } from "../../../../types/exception/fields.ts";
import { PyMemoryView } from "../../../../types/memoryview/memoryview.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { stringArgument } from "../../arguments/strings.ts";
import { longOf } from "../../numbers/long.ts";
import { IOErrorType, rebase } from "../../objects/exceptions/hierarchy.ts";
import { type Adapter, adapted, adaptedAttribute } from "../../objects/tables.ts";
import { encodeDefault, findCharacters } from "../../text/coercion.ts";
import { isUnicode, unicodeOf } from "../../text/unicode.ts";
import { reword } from "../../wording.ts";

const BUFFERED_TYPES = [BufferedReaderType, BufferedWriterType, BufferedRandomType, BufferedPairType];
const COUNTING_METHODS = ["write", "readinto", "seek", "tell", "truncate"];

const givingLong: Adapter =
  (body) =>
  (stream, ...args) => {
    const count = body(stream, ...args);
    return typeof count === "number" ? longOf(count) : count;
  };

const takingUnicode: Adapter = (body) => (stream, data) =>
  body(stream, isUnicode(data) ? encodeDefault(data.value) : data);

const refusingUnicode: Adapter = (body) => (stream, data) => {
  const isAccepted = data === undefined || data === None || (!isUnicode(data) && findCharacters(data) !== undefined);
  if (!isAccepted && !(data instanceof PyMemoryView))
    throw typeError(`'${typeName(data)}' does not have the buffer interface`);
  return body(stream, data);
};

function checkedName(file: Value): Value {
  if (strValue(file)?.includes("\0")) throw typeError("embedded NUL character");
  return file;
}

const checkingName: Adapter =
  (body) =>
  (stream, file = None, ...options) =>
    body(stream, checkedName(file), ...options);

const refusingNegative: Adapter =
  (body) =>
  (stream, size = -1) => {
    if (sizeArgument(size) < 0) throw valueError("read length must be positive");
    return body(stream, size);
  };

function asUnicode(endings: Value): Value {
  if (endings instanceof PyTuple) return tupleOf(endings.items.map(asUnicode));
  return typeof endings === "string" ? unicodeOf(endings) : endings;
}

const ownFunctions = functions({
  open: {
    signature: "file, mode='r', buffering=-1, encoding=None, errors=None, newline=None, closefd=True",
    doc: "Opens a file to read (r), write (w) or append (a), as text or as bytes (b). With + it does both.",
    call(file, given, buffering, encoding, errors, newline, closefd) {
      const mode = stringArgument(given, "open() argument 2");
      if (strValue(file) === undefined && intValue(file) === undefined) throw typeError(`invalid file: ${repr(file)}`);
      if (mode.includes("x")) throw valueError(`invalid mode: '${mode}'`);
      if (mode.includes("U") && /[wa]/.test(mode)) throw valueError("can't use U and writing mode at once");
      const plain = mode.replace("U", mode.includes("r") ? "" : "r");
      const size = mode.includes("b") && buffering === 1 ? -1 : buffering;
      const stream = openFunctions.open.call(checkedName(file), plain, size, encoding, errors, newline, closefd, None);
      if (!mode.includes("b")) setAttribute(stream, "mode", unicodeOf(mode));
      return stream;
    },
  },
});

const descriptions = [
  methods(FileIOType, {
    __repr__: {
      call(file) {
        if (file.descriptor === undefined) return "<_io.FileIO [closed]>";
        const name = shownAttribute(file, "name");
        return `<_io.FileIO ${name === undefined ? `fd=${file.descriptor.reveal()}` : `name=${name}`} mode='${file.mode}'>`;
      },
    },
  }),
  methods(TextIOType, {
    __repr__: {
      call(stream) {
        const name = shownAttribute(stream, "name");
        return `<_io.TextIOWrapper${name === undefined ? "" : ` name=${name}`} encoding=${repr(stream.settings.encoding)}>`;
      },
    },
  }),
];

const blockingMethods = methods(BlockingIOErrorType, {
  __init__: {
    signature: "errno, strerror, characters_written=0, /",
    call(error, errno, strerror, count) {
      error.args = tupleOf([errno, strerror]);
      assignFields(error, { errno, strerror, characters_written: sizeArgument(count) });
      return None;
    },
  },
  ...fieldMembers("characters_written"),
});

function adaptErrors(): void {
  rebase(BlockingIOErrorType, IOErrorType);
  rebase(UnsupportedOperationType, IOErrorType);
  UnsupportedOperationType.bases.unshift(ValueErrorType);
  UnsupportedOperationType.mro.splice(1, 0, ValueErrorType);
  const unsupported = UnsupportedOperationType;
  reword(
    [TypeErrorType, /^write\(\) argument must be str, not (.*)$/, "write() argument 1 must be unicode, not $1"],
    [TypeErrorType, /^string argument expected, (got '.*')$/, "unicode argument expected, $1"],
    [TypeErrorType, /^initial_value must be str (or None, not .*)$/, "initial_value must be unicode $1"],
    [ValueErrorType, /^(.ust have exactly one of) create\/(.*)$/, "$1 $2"],
    [unsupported, /^File not open for \w+$/, "$&", ValueErrorType],
    [unsupported, /^(not \w+able|underlying stream is not seekable|can't do nonzero .*)$/, "$&", IOErrorType],
    [unsupported, /^File or stream is not \w+\.$/, "$&", IOErrorType],
  );
}

export const ioModule: NativeModule = {
  name: shared.name,
  doc: shared.doc,
  functions: ownFunctions,
  tables: [
    { install: adaptErrors },
    blockingMethods,
    ...streamTables,
    ...(shared.tables ?? []),
    ...descriptions,
    withoutMembers(IOBaseType, "__del__", "__dict__"),
    withoutMembers(TextIOType, "reconfigure", "write_through"),
    withoutMembers(BytesIOType, "getbuffer"),
    methods(BytesIOType, {
      read1: { signature: "size, /", doc: DOCS.read, call: (stream, size) => stream.read(optionalSize(size)) },
    }),
    methods(StringIOType, { __init__: { signature: "initial_value=None, newline='\\n'", call: initialise } }),
    ...[BufferedIOBaseType, ...BUFFERED_TYPES].map((type) => withoutMembers(type, "readinto1")),
    ...[FileIOType, ...BUFFERED_TYPES].map((type) => adapted(type, ["write"], takingUnicode)),
    ...[TextIOType, StringIOType, NewlineDecoderType].map((type) => adaptedAttribute(type, "newlines", asUnicode)),
    adapted(FileIOType, ["__init__"], checkingName),
    ...[BufferedReaderType, BufferedRandomType].map((type) => adapted(type, ["read1"], refusingNegative)),
    adapted(BytesIOType, ["__init__", "write"], refusingUnicode),
    ...[FileIOType, BytesIOType, StringIOType, TextIOType, BufferedIOBaseType, ...BUFFERED_TYPES].map((type) =>
      adapted(type, COUNTING_METHODS, givingLong),
    ),
  ],
  values(module) {
    const { open: _, _BytesIOBuffer: __, ...values } = shared.values?.(module) ?? {};
    return values;
  },
};
