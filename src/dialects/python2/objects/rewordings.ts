/** 2.7's words for the errors of the shared object model. */
import {
  AttributeErrorType,
  RuntimeErrorType,
  TypeErrorType,
  ValueErrorType,
} from "../../../runtime/exceptions/hierarchy.ts";
import type { PyType } from "../../../runtime/type.ts";
import type { Rewording } from "../wording.ts";

type Rule = readonly [pattern: RegExp, replacement: string, newClass?: PyType];

const CALLS: readonly Rule[] = [
  [
    /^(exceptions\.\w+|\w+(?:Error|Exception)|super)\(\) takes no keyword arguments$/,
    "$1 does not take keyword arguments",
  ],
  [/^(?:\w+\.)+(\w+\(\) takes (?:no arguments|no keyword|exactly one argument \(\d).*)$/, "$1"],
  [/^wrapper (\w+)\(\) takes no keyword arguments$/, "wrapper $1 doesn't take keyword arguments"],
  [/^\w+\(\) missing required argument ('\w+' \(pos \d+\))$/, "Required argument $1 not found"],
  [/^argument for \w+\(\) (given by name .*)$/, "Argument $1"],
  [
    /^\w+\(\) got an unexpected keyword argument ('[^']*')(?:\. Did you mean .*)?$/,
    "$1 is an invalid keyword argument for this function",
  ],
  [/^unbound method (\w+)\.(\w+)\(\) needs an argument$/, "descriptor '$2' of '$1' object needs an argument"],
  [
    /^(descriptor '\w+') for ('[\w.]+') objects doesn't apply to a (.*) object$/,
    "$1 requires a $2 object but received a $3",
  ],
];

const PROTOCOLS: readonly Rule[] = [
  [/^'(.*)' object is not an iterator$/, "$1 object is not an iterator"],
  [/^__index__ returned non-int (.*)$/, "__index__ returned non-(int,long) $1"],
  [
    /^isinstance\(\) arg 2 must be a type, .*$/,
    "isinstance() arg 2 must be a class, type, or tuple of classes and types",
  ],
  [/^issubclass\(\) arg 2 must be a class, .*$/, "issubclass() arg 2 must be a class or tuple of classes"],
  [
    /^exceptions must be classes or instances deriving from BaseException, (.*)$/,
    "exceptions must be classes, or instances, $1",
  ],
];

const CLASSES: readonly Rule[] = [
  [/^module\(\) (takes .*)$/, "module.__init__() $1"],
  [/^(module\.__init__\(\) argument 1 must be) str,/, "$1 string,"],
  [/^function\(\) argument 'code' /, "function() argument 1 "],
  [/^function\(\) argument 'globals' /, "function() argument 2 "],
  [/^cannot set '.*' attribute of immutable type (.*)$/, "can't set attributes of built-in/extension type $1"],
  [/^cannot delete '(.*)' attribute of immutable type '(.*)'$/, "can't delete $2.$1"],
  [/^(Cannot create a consistent method resolution) (order .*)$/, "$1\n$2"],
  [/^(__class__ must be set to) a class(, not .*)$/, "$1 new-style class$2"],
  [/^__class__ assignment only supported .*$/, "__class__ assignment: only for heap types"],
  [
    /^(super\(type, obj\): obj) .* is not an instance or subtype of type .*$/,
    "$1 must be an instance or subtype of type",
  ],
  [/^super\(\) argument 1 must be a type, (not .*)$/, "super() argument 1 must be type, $1"],
  [/^super\(\) expected (at most 2 arguments), got (\d+)$/, "super() takes $1 ($2 given)"],
];

const ATTRIBUTES: readonly Rule[] = [
  [/^(.*) and no __dict__ for setting new attributes$/, "$1"],
  [/^property .*object has no getter$/, "unreadable attribute"],
  [/^property .*object has no setter$/, "can't set attribute"],
  [/^property .*object has no deleter$/, "can't delete attribute"],
  [
    /^(?:readonly attribute|attribute '__mro__' of 'type' objects is not writable)$/,
    "readonly attribute",
    TypeErrorType,
  ],
];

export function objectRewordings(): Rewording[] {
  return [
    ...[...CALLS, ...PROTOCOLS, ...CLASSES].map((rule): Rewording => [TypeErrorType, ...rule]),
    ...ATTRIBUTES.map((rule): Rewording => [AttributeErrorType, ...rule]),
    [ValueErrorType, /^precision too big$/, "prec too big"],
    [RuntimeErrorType, /^super\(\): .*$/, "super() takes at least 1 argument (0 given)", TypeErrorType],
  ];
}
