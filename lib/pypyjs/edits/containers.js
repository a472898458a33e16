/** The edits that bring the modules of containers from PyPy's 2.7.9 to CPython's 2.7.18. */

const counterMethod = (name, firstStatement) => [
  [`def ${name}(self, iterable=None, **kwds):`, `def ${name}(*args, **kwds):`],
  [firstStatement, firstStatement.replace("\n", `\n        self, iterable = _split('Counter', '${name}', args)\n`)],
];

const userDictMethod = (name) => [
  `def ${name}(self, dict=None, **kwargs):`,
  `def ${name}(*args, **kwargs):\n        self, dict = _split('${name}', args, kwargs)`,
];

const registerView = (name, next) => [
  `\nclass ${next}(`,
  `${name}View._abc_registry.add(type({}.view${name.toLowerCase()}()))\n\nclass ${next}(`,
];

const REGISTERED =
  "Iterable:str Set:frozenset MutableSet:set MutableMapping:dict Sequence:tuple Sequence:basestring Sequence:buffer Sequence:xrange MutableSequence:list";

/** `register` first asks every related ABC whether it has the type already, which is most of the module's import time. */
function registerDirectly(pair) {
  const [abc, type] = pair.split(":");
  return [`\n${abc}.register(${type})`, `\n${abc}._abc_registry.add(${type})`];
}

export const edits = {
  _abcoll: [
    ...REGISTERED.split(" ").map(registerDirectly),
    registerView("Keys", "ItemsView"),
    registerView("Items", "ValuesView"),
    registerView("Values", "MutableMapping"),
    [
      { from: "        if len(args) > 2:\n", to: "        self = args[0]\n" },
      "        self, _ = _split('MutableMapping', 'update', args, 'update ')\n",
    ],
    ["\nimport sys\n", "\nimport sys; from _arguments import self_and_source as _split\n"],
  ],
  collections: [
    ["__all__ = ['Counter',", '"""Containers beyond dict, list, set and tuple."""\n__all__ = [\'Counter\','],
    [
      { from: "try:\n    from __pypy__ import newdict", to: "        return ItemsView(self)\n" },
      "from _arguments import self_and_source as _split\nfrom _ordered_dict import OrderedDict\n",
    ],
    ["import heapq as _heapq\n", ""],
    ["        return _heapq.nlargest(", "        import heapq\n        return heapq.nlargest("],
    ["_property(lambda self: self[{index:d}],", "_property(_itemgetter({index:d}),"],
    ["newdict('module')", "{'_itemgetter': _itemgetter}"],
    ...counterMethod("__init__", "'''\n        super(Counter, self).__init__()"),
    ...counterMethod("update", "negative counts.\n\n        if iterable is not None:"),
    ...counterMethod("subtract", "'''\n        if iterable is not None:"),
  ],
  functools: [
    ["    roots = set(dir(cls)) & set(convert)", "    defined = set(dir(cls))\n    roots = defined & set(convert)"],
    ["in convert[root]:", "in convert[root] + [('__ne__', lambda self, other: not self == other)]:"],
    ["if opname not in roots:", "if opname not in defined:"],
  ],
  UserDict: [
    ["\nclass UserDict:", "from _arguments import user_dict_arguments as _split\n\nclass UserDict:"],
    userDictMethod("__init__"),
    userDictMethod("update"),
  ],
};
