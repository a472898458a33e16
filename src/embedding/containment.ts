/**
 * Proves, from its tree alone, that a program can change nothing that outlasts its own variables.
 *
 * Such a program names no module, class, frame or attribute. The only shared objects within its reach are the builtins
 * below, which have no state and cannot be given any, so whatever it changes it has made itself. Everything here is a
 * list of what is allowed: new syntax and new builtins are refused until someone adds them.
 */

import { interpreter } from "../runtime/interpreter.ts";
import type { Node } from "../syntax/tree.ts";
import { forEachChild } from "../syntax/walk.ts";
import { words } from "../text/words.ts";

/** There is no `try`, so an error in the middle of the engine's own work ends the run, and the interpreter with it. */
const SYNTAX = words(`Module FunctionDef Return Delete Assign AugAssign For While If Assert Global Nonlocal Expr Pass
  Break Continue Print BoolOp NamedExpr BinOp UnaryOp Lambda IfExp Dict Set ListComp SetComp DictComp GeneratorExp
  Compare Call FormattedValue JoinedStr Constant Subscript Starred Name List Tuple Slice Comprehension Arguments Arg
  Keyword`);

const BUILTINS = words(`False None True abs all any bin bool chr cmp complex dict divmod enumerate filter float format
  frozenset hex int isinstance len list long map max min oct ord pow print range reduce repr reversed round set sorted
  str sum tuple unichr unicode xrange zip`);

/** These change nothing but the value that they are called on. `format` is left out, since it can read attributes. */
const METHODS = words(`add append capitalize center clear copy count difference discard endswith extend find get index
  insert intersection is_integer isalnum isalpha isdigit islower isspace isupper items join keys ljust lower lstrip
  partition pop remove replace reverse rfind rjust rsplit rstrip setdefault sort split splitlines startswith strip
  title union update upper values zfill`);

function isAllowedName(name: string): boolean {
  return BUILTINS.has(name) || !(name.startsWith("__") || interpreter.services.builtins.has(name));
}

export function isSelfContained(tree: Node): boolean {
  const pending = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!SYNTAX.has(node.kind)) return false;
    if (node.kind === "Name" && !isAllowedName(node.id)) return false;
    if (node.kind === "FunctionDef" && !isAllowedName(node.name)) return false;
    const callee = node.kind === "Call" ? node.func : undefined;
    const method = callee?.kind === "Attribute" && METHODS.has(callee.attr) ? callee : undefined;
    forEachChild(node, (child) => void pending.push(child === method ? method.value : child));
  }
  return true;
}
