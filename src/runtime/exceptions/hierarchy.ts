import { type NativeType, nativeType, ObjectType, type PyType } from "../type.ts";
import { PyException } from "./exception.ts";

export type ExceptionClass = NativeType<PyException>;

/** Declares a native exception class. */
export function exceptionClass(name: string, base: PyType, doc: string, module = "builtins"): ExceptionClass {
  return nativeType(name, PyException, { base, doc, module, hasDict: true });
}

export const BaseExceptionType = exceptionClass("BaseException", ObjectType, "The base of all exceptions.");
export const BaseExceptionGroupType = exceptionClass(
  "BaseExceptionGroup",
  BaseExceptionType,
  "Several unrelated exceptions raised together.",
);
export const GeneratorExitType = exceptionClass(
  "GeneratorExit",
  BaseExceptionType,
  "Asks a generator or coroutine to finish.",
);
export const KeyboardInterruptType = exceptionClass(
  "KeyboardInterrupt",
  BaseExceptionType,
  "The user interrupted the program.",
);
export const SystemExitType = exceptionClass("SystemExit", BaseExceptionType, "Asks the interpreter to exit.");
export const ExceptionType = exceptionClass(
  "Exception",
  BaseExceptionType,
  "The base of the exceptions that programs usually catch.",
);
export const ArithmeticErrorType = exceptionClass(
  "ArithmeticError",
  ExceptionType,
  "The base of errors in arithmetic.",
);
export const FloatingPointErrorType = exceptionClass(
  "FloatingPointError",
  ArithmeticErrorType,
  "A floating-point operation failed.",
);
export const OverflowErrorType = exceptionClass(
  "OverflowError",
  ArithmeticErrorType,
  "A result is too large to represent.",
);
export const ZeroDivisionErrorType = exceptionClass("ZeroDivisionError", ArithmeticErrorType, "A divisor was zero.");
export const AssertionErrorType = exceptionClass("AssertionError", ExceptionType, "An assert statement failed.");
export const AttributeErrorType = exceptionClass(
  "AttributeError",
  ExceptionType,
  "An attribute is missing or cannot be set.",
);
export const BufferErrorType = exceptionClass("BufferError", ExceptionType, "A buffer cannot be used that way now.");
export const EOFErrorType = exceptionClass("EOFError", ExceptionType, "Input ended too soon.");
export const ImportErrorType = exceptionClass(
  "ImportError",
  ExceptionType,
  "A module, or a name in it, could not be imported.",
);
export const ModuleNotFoundErrorType = exceptionClass(
  "ModuleNotFoundError",
  ImportErrorType,
  "No module has that name.",
);
export const LookupErrorType = exceptionClass(
  "LookupError",
  ExceptionType,
  "The base of errors about a key or an index.",
);
export const IndexErrorType = exceptionClass("IndexError", LookupErrorType, "An index is outside the sequence.");
export const KeyErrorType = exceptionClass("KeyError", LookupErrorType, "A key is not in the mapping.");
export const MemoryErrorType = exceptionClass("MemoryError", ExceptionType, "A result would not fit in memory.");
export const NameErrorType = exceptionClass("NameError", ExceptionType, "A name has no value.");
export const UnboundLocalErrorType = exceptionClass(
  "UnboundLocalError",
  NameErrorType,
  "A local variable was read before it was assigned.",
);
export const OSErrorType = exceptionClass("OSError", ExceptionType, "The operating system refused a request.");
export const BlockingIOErrorType = exceptionClass("BlockingIOError", OSErrorType, "The operation would have to wait.");
export const ChildProcessErrorType = exceptionClass(
  "ChildProcessError",
  OSErrorType,
  "An operation on a child process failed.",
);
export const ConnectionErrorType = exceptionClass(
  "ConnectionError",
  OSErrorType,
  "The base of errors about a connection.",
);
export const BrokenPipeErrorType = exceptionClass(
  "BrokenPipeError",
  ConnectionErrorType,
  "The other end of the pipe is closed.",
);
export const ConnectionAbortedErrorType = exceptionClass(
  "ConnectionAbortedError",
  ConnectionErrorType,
  "The connection was aborted.",
);
export const ConnectionRefusedErrorType = exceptionClass(
  "ConnectionRefusedError",
  ConnectionErrorType,
  "The connection was refused.",
);
export const ConnectionResetErrorType = exceptionClass(
  "ConnectionResetError",
  ConnectionErrorType,
  "The connection was reset.",
);
export const FileExistsErrorType = exceptionClass("FileExistsError", OSErrorType, "The file is already there.");
export const FileNotFoundErrorType = exceptionClass(
  "FileNotFoundError",
  OSErrorType,
  "There is no such file or directory.",
);
export const InterruptedErrorType = exceptionClass(
  "InterruptedError",
  OSErrorType,
  "A signal interrupted the request.",
);
export const IsADirectoryErrorType = exceptionClass(
  "IsADirectoryError",
  OSErrorType,
  "A directory was given where a file is needed.",
);
export const NotADirectoryErrorType = exceptionClass("NotADirectoryError", OSErrorType, "A directory is needed here.");
export const PermissionErrorType = exceptionClass(
  "PermissionError",
  OSErrorType,
  "The request needs rights that the program lacks.",
);
export const ProcessLookupErrorType = exceptionClass("ProcessLookupError", OSErrorType, "There is no such process.");
export const TimeoutErrorType = exceptionClass("TimeoutError", OSErrorType, "The time allowed ran out.");
export const ReferenceErrorType = exceptionClass(
  "ReferenceError",
  ExceptionType,
  "The target of a weak proxy is gone.",
);
export const RuntimeErrorType = exceptionClass("RuntimeError", ExceptionType, "An error that fits no other class.");
export const NotImplementedErrorType = exceptionClass(
  "NotImplementedError",
  RuntimeErrorType,
  "The operation has not been written.",
);
export const PythonFinalizationErrorType = exceptionClass(
  "PythonFinalizationError",
  RuntimeErrorType,
  "The interpreter is shutting down.",
);
export const RecursionErrorType = exceptionClass("RecursionError", RuntimeErrorType, "Calls are nested too deeply.");
export const StopAsyncIterationType = exceptionClass(
  "StopAsyncIteration",
  ExceptionType,
  "An asynchronous iterator has no more items.",
);
export const StopIterationType = exceptionClass("StopIteration", ExceptionType, "An iterator has no more items.");
export const SyntaxErrorType = exceptionClass("SyntaxError", ExceptionType, "The source is not valid Python.");
export const IndentationErrorType = exceptionClass(
  "IndentationError",
  SyntaxErrorType,
  "The source is indented wrongly.",
);
export const IncompleteInputErrorType = exceptionClass(
  "_IncompleteInputError",
  SyntaxErrorType,
  "The source stops before its statement is complete.",
);
export const TabErrorType = exceptionClass(
  "TabError",
  IndentationErrorType,
  "The indentation mixes tabs and spaces ambiguously.",
);
export const SystemErrorType = exceptionClass("SystemError", ExceptionType, "The interpreter itself went wrong.");
export const TypeErrorType = exceptionClass("TypeError", ExceptionType, "A value has the wrong type for an operation.");
export const ValueErrorType = exceptionClass(
  "ValueError",
  ExceptionType,
  "A value has the right type but is not acceptable.",
);
export const UnicodeErrorType = exceptionClass(
  "UnicodeError",
  ValueErrorType,
  "The base of errors in encoding and decoding text.",
);
export const UnicodeDecodeErrorType = exceptionClass(
  "UnicodeDecodeError",
  UnicodeErrorType,
  "Bytes could not be decoded.",
);
export const UnicodeEncodeErrorType = exceptionClass(
  "UnicodeEncodeError",
  UnicodeErrorType,
  "Text could not be encoded.",
);
export const UnicodeTranslateErrorType = exceptionClass(
  "UnicodeTranslateError",
  UnicodeErrorType,
  "Text could not be translated.",
);
export const WarningType = exceptionClass("Warning", ExceptionType, "The base of all warnings.");
export const BytesWarningType = exceptionClass("BytesWarning", WarningType, "Bytes were mixed up with text.");
export const DeprecationWarningType = exceptionClass("DeprecationWarning", WarningType, "A feature is on its way out.");
export const EncodingWarningType = exceptionClass("EncodingWarning", WarningType, "An encoding was left unstated.");
export const FutureWarningType = exceptionClass("FutureWarning", WarningType, "A meaning is going to change.");
export const ImportWarningType = exceptionClass("ImportWarning", WarningType, "An import looks mistaken.");
export const PendingDeprecationWarningType = exceptionClass(
  "PendingDeprecationWarning",
  WarningType,
  "A feature is going to be deprecated.",
);
export const ResourceWarningType = exceptionClass("ResourceWarning", WarningType, "A resource was not released.");
export const RuntimeWarningType = exceptionClass(
  "RuntimeWarning",
  WarningType,
  "Something doubtful happened while running.",
);
export const SyntaxWarningType = exceptionClass("SyntaxWarning", WarningType, "The source looks mistaken.");
export const UnicodeWarningType = exceptionClass("UnicodeWarning", WarningType, "Something doubtful happened to text.");
export const UserWarningType = exceptionClass(
  "UserWarning",
  WarningType,
  "The default class of a program's own warnings.",
);
