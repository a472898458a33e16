import { repr } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { newError, runtimeError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { LookupErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../runtime/hash.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, strValue } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { readOnly } from "../../types/object/arguments.ts";
import { type Context, ContextType, ContextVariable, contextMethods, currentContext } from "./context.ts";

const TRAITS = { module: "_contextvars", isFinal: true };

class Token extends PyObject {
  isUsed = false;
  constructor(
    readonly context: Context,
    readonly variable: ContextVariable,
    readonly oldValue: Value | undefined,
  ) {
    super();
  }
}
const TokenType = nativeType("Token", Token, { ...TRAITS, doc: "What ContextVar.reset needs to undo a set." });

class Missing extends PyObject {}
const MissingType = nativeType("MISSING", Missing, { module: "Token", isFinal: true });
const MISSING = new Missing();

const VariableType = nativeType("ContextVar", ContextVariable, {
  ...TRAITS,
  doc: "A variable with a value in each context.",
});

function reset(variable: ContextVariable, token: Value): Value {
  if (!(token instanceof Token)) throw typeError(`expected an instance of Token, got ${repr(token)}`);
  if (token.isUsed) throw runtimeError(`${repr(token)} has already been used once`);
  if (token.variable !== variable) throw valueError(`${repr(token)} was created by a different ContextVar`);
  if (token.context !== currentContext()) throw valueError(`${repr(token)} was created in a different Context`);
  token.isUsed = true;
  if (token.oldValue === undefined) token.context.values.delete(variable);
  else token.context.values.set(variable, token.oldValue);
  return None;
}

const variableMethods = methods(VariableType, () => ({
  __new__: {
    signature: "name, /, *, default=?",
    create(_cls, name, fallback?: Value) {
      if (strValue(name) === undefined) throw typeError("context variable name must be a str");
      return new ContextVariable(name, fallback);
    },
  },
  __repr__: {
    call(variable) {
      const fallback = variable.fallback === undefined ? "" : ` default=${repr(variable.fallback)}`;
      return `<ContextVar name=${repr(variable.name)}${fallback} at ${addressOf(variable)}>`;
    },
  },
  get: {
    signature: "default=?, /",
    doc: "The value in the current context, or else this default, or else the variable's own.",
    call(variable, fallback?: Value) {
      const value = currentContext().values.get(variable) ?? fallback ?? variable.fallback;
      if (value === undefined) throw newError(LookupErrorType, variable);
      return value;
    },
  },
  set: {
    signature: "value, /",
    doc: "Assigns the value in the current context, and returns a token for reset.",
    call(variable, value) {
      const context = currentContext();
      const token = new Token(context, variable, context.values.get(variable));
      context.values.set(variable, value);
      return token;
    },
  },
  reset: { signature: "token, /", doc: "Undoes the set that returned the token.", call: reset },
  __class_getitem__: classGetItem,
  name: readOnly(({ name }) => name),
}));

const tokenMethods = methods(TokenType, () => ({
  __new__: {
    signature: "*args, **kwargs",
    create() {
      throw runtimeError("Tokens can only be created by ContextVars");
    },
  },
  __repr__: {
    call: (token) => `<Token${token.isUsed ? " used" : ""} var=${repr(token.variable)} at ${addressOf(token)}>`,
  },
  __hash__: { value: None },
  __class_getitem__: classGetItem,
  var: { get: ({ variable }) => variable },
  old_value: { get: ({ oldValue }) => oldValue ?? MISSING },
  MISSING: { value: MISSING },
}));

export const contextVariablesModule: NativeModule = {
  name: "_contextvars",
  doc: "Variables whose values belong to a context.",
  tables: [
    contextMethods,
    variableMethods,
    tokenMethods,
    methods(MissingType, { __repr__: { call: () => "<Token.MISSING>" } }),
  ],
  functions: {
    copy_context: { signature: "", doc: "A copy of the current context.", call: () => currentContext().copy() },
  },
  values: () => ({ Context: ContextType, ContextVar: VariableType, Token: TokenType }),
};
