import { decodeBytes } from "../../codecs/codecs.ts";
import { pythonError } from "../../execution/compile.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyBytes, strValue, tupleOf } from "../../runtime/values.ts";
import { SourceError } from "../../syntax/source-error.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { type Described, TokenStream } from "./stream.ts";

function readLine(reader: Value, encoding: string | undefined): string {
  const line = attempt(() => callee(reader).call(), StopIterationType);
  if (line === undefined) return "";
  if (encoding !== undefined) {
    if (!(line instanceof PyBytes)) throw typeError("readline() returned a non-bytes object");
    return decodeBytes(line.data, encoding, "replace");
  }
  const text = strValue(line);
  if (text === undefined) throw typeError("readline() returned a non-string object");
  return text;
}

class TokenIterator extends PyObject {
  private isRunning = false;

  constructor(private readonly tokens: Iterator<Described, undefined>) {
    super();
  }

  override next(): Value | undefined {
    if (this.isRunning) throw valueError("tokenizer already executing");
    this.isRunning = true;
    try {
      const { value } = this.tokens.next();
      return value && tupleOf(value.map((part) => (typeof part === "object" ? tupleOf(part) : part)));
    } catch (thrown) {
      throw thrown instanceof SourceError ? pythonError(thrown, "<string>", undefined) : thrown;
    } finally {
      this.isRunning = false;
    }
  }
}
const TokenIteratorType = nativeType("TokenizerIter", TokenIterator, {
  module: "_tokenize",
  isFinal: true,
  doc: "The tokens of the lines that a function gives.",
});

export const tokenizeModule: NativeModule = {
  name: "_tokenize",
  doc: "The tokenizer behind the tokenize module.",
  tables: [
    iteratorMethods(TokenIteratorType, {
      __new__: {
        signature: "readline, /, *, extra_tokens, encoding=?",
        create(_cls, reader, hasExtras, given: Value | undefined) {
          const encoding = given === undefined ? given : textArgument(given, "tokenizeriter() argument 'encoding'");
          return new TokenIterator(new TokenStream(() => readLine(reader, encoding), isTrue(hasExtras)).tokens());
        },
      },
    }),
  ],
  values: () => ({ TokenizerIter: TokenIteratorType }),
};
