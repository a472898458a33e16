/** `compile`, when it is given a tree or a `PyCF_` flag. */
import { CompileFlag } from "../../builtins/compile-flags.ts";
import { decodeSource } from "../../codecs/source.ts";
import { compileTree } from "../../compiler/compile.ts";
import { currentGrammar, pythonError, warnerFor } from "../../execution/compile.ts";
import { caresAboutLifetimes, isObservable } from "../../execution/interest.ts";
import { link } from "../../execution/link.ts";
import { setOwn } from "../../runtime/attributes/storage.ts";
import { PyCode } from "../../runtime/calls/code.ts";
import { raising } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { IncompleteInputErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { CompileOptions } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { PyList } from "../../runtime/values.ts";
import { type ParseOptions, parse, parseWith } from "../../syntax/parse.ts";
import { SourceError } from "../../syntax/source-error.ts";
import type { Root } from "../../syntax/tree.ts";
import { lookupCharacterName } from "../../types/str/names.ts";
import { nodeClasses } from "./classes.ts";
import { parseFunctionType } from "./function-type.ts";
import { PyNode } from "./node.ts";
import { optimized } from "./optimize.ts";
import { readRoot } from "./read-statements.ts";
import { findTypeComments } from "./type-comments.ts";
import { checkVersion } from "./versions.ts";
import { TreeWriter } from "./writer.ts";

export interface TreeRequest extends CompileOptions {
  readonly flags: number;
  /** The minor version of Python 3 whose grammar applies, or -1. */
  readonly version: number;
  readonly isFunctionType: boolean;
}

function finished(tree: Value, { flags, optimize = 0 }: TreeRequest): Value {
  return flags & CompileFlag.optimizedTree ? optimized(tree, optimize === 0) : tree;
}

function parseOptions(source: string, { filename, mode, flags }: TreeRequest): ParseOptions {
  const incomplete = (error: SourceError): Value => {
    const made = IncompleteInputErrorType.call(...pythonError(error, filename, undefined).args.items);
    return made instanceof PyException ? raising(made) : made;
  };
  return {
    mode,
    warn: warnerFor(filename, source),
    lookupCharacterName,
    grammar: currentGrammar(),
    prefersDiamond: (flags & CompileFlag.diamond) !== 0,
    keepsBlocksOpen: (flags & CompileFlag.keepBlocksOpen) !== 0,
    whenIncomplete: flags & CompileFlag.incompleteInput ? incomplete : undefined,
  };
}

function parseToObjects(source: string, request: TreeRequest): Value {
  const options = parseOptions(source, request);
  if (request.isFunctionType) {
    const writer = new TreeWriter(source);
    const { argtypes, returns } = parseWith(parseFunctionType, source, options);
    const written = new PyList(argtypes.map((type) => writer.write(type)));
    return nodeClasses().filledNode("FunctionType", { argtypes: written, returns: writer.write(returns) });
  }
  const root = parse(source, options);
  if (request.version >= 0) checkVersion(root, source, request.version);
  const comments = request.flags & CompileFlag.typeComments ? findTypeComments(root, source) : undefined;
  const tree = new TreeWriter(source, comments?.owned).write(root);
  if (comments !== undefined && root.kind === "Module") {
    setOwn(
      tree,
      "type_ignores",
      new PyList(comments.ignored.map((fields) => nodeClasses().filledNode("TypeIgnore", fields))),
    );
  }
  return tree;
}

function toCode(root: Root, source: string | undefined, request: TreeRequest): PyCode {
  const { filename, flags } = request;
  const allowsAwait = (flags & CompileFlag.topLevelAwait) !== 0;
  const options = {
    ...request,
    source,
    allowsAwait,
    watchesLifetimes: caresAboutLifetimes(source ?? "", filename),
    isObservable: isObservable(source ?? "", filename),
    warn: warnerFor(filename, source ?? ""),
  };
  return new PyCode(compileTree(root, options), filename, link);
}

function compileText(source: string, request: TreeRequest): Value {
  if (request.flags & CompileFlag.onlyTree) return finished(parseToObjects(source, request), request);
  return toCode(parse(source, parseOptions(source, request)), source, request);
}

function compileObjects(tree: Value, request: TreeRequest): Value {
  if (!(tree instanceof PyNode)) throw typeError("compile() arg 1 must be a string, bytes or AST object");
  const { flags, mode } = request;
  if (!(flags & CompileFlag.onlyTree)) return toCode(readRoot(tree, mode), undefined, request);
  return flags & CompileFlag.optimizedTree ? finished(new TreeWriter().write(readRoot(tree, mode)), request) : tree;
}

/** `content` is the text or bytes in the argument, if it has any. */
export function compileSpecially(
  content: string | Uint8Array | undefined,
  argument: Value,
  request: TreeRequest,
): Value {
  try {
    if (content === undefined) return compileObjects(argument, request);
    return compileText(typeof content === "string" ? content : decodeSource(content, request.filename), request);
  } catch (thrown) {
    throw thrown instanceof SourceError ? pythonError(thrown, request.filename, undefined) : thrown;
  }
}
