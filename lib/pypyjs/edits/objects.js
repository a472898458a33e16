/** The edits that bring the modules about objects from PyPy's 2.7.9 to CPython's 2.7.18. */

export const edits = {
  copy: [
    ["        state = {}\n", "        state = None\n"],
    ["    if state:\n", "    if state is not None:\n"],
  ],
  copy_reg: [
    [
      "names.append('_%s%s' % (c.__name__, name))",
      "names.append('_' + c.__name__.lstrip('_') + name if c.__name__.strip('_') else name)",
    ],
  ],
  inspect: [
    ["import dis\nimport imp\nimport tokenize\n", "\nimport imp\n\n"],
    ["        srow, scol = srow_scol\n", "        import tokenize; srow, scol = srow_scol\n"],
    ["    blockfinder = BlockFinder()\n", "    import tokenize; blockfinder = BlockFinder()\n"],
    [
      "    if ismodule(object): return lines, 0\n",
      "    frame = object.tb_frame if istraceback(object) else object\n" +
        "    if ismodule(object) or isframe(frame) and frame.f_code.co_name == '<module>': return lines, 0\n",
    ],
    [
      { from: "        if hasattr(len, 'func_code') and", to: "    code = getattr(co, 'co_code', '')\n" },
      "        raise TypeError('{!r} is not a code object'.format(co))\n\n",
    ],
    [
      { from: "    step = 0\n\n    # The following acrobatics", to: "            args[i] = stack[0]\n" },
      "    if any(name.startswith('.') for name in args):\n        from _code_facts import positional_names\n        args = positional_names(co)\n",
    ],
    [{ from: "    if not (isfunction(func) or\n", to: "built-in functions too\n" }, "    if not isfunction(func):\n"],
  ],
  tokenize: [
    [
      "    def untokenize(self, iterable):\n",
      "    def untokenize(self, iterable):\n        margins, is_first = [''], False\n",
    ],
    [
      "            self.add_whitespace(start)\n",
      `            if tok_type == INDENT:
                margins.append(token)
                continue
            if tok_type == DEDENT:
                del margins[-1]
                self.prev_row, self.prev_col = end
                continue
            if tok_type in (NEWLINE, NL):
                is_first = True
            elif is_first and len(margins[-1]) <= start[1]:
                self.tokens.append(margins[-1])
                self.prev_col, is_first = len(margins[-1]), False
            else:
                is_first = False
            self.add_whitespace(start)
`,
    ],
  ],
  types: [
    [
      "\ndel sys, _f, _g, _C, _x",
      "\n__all__ = [_x for _x in dir() if _x.endswith(('Type', 'Types'))]\ndel sys, _f, _g, _C, _x",
    ],
  ],
  weakref: [
    ["import UserDict\n", "import UserDict; from _arguments import self_and_source as _split\n"],
    [
      "    def __init__(self, *args, **kw):\n",
      "    def __init__(*args, **kw):\n        self, _ = _split('WeakValueDictionary', '__init__', args)\n        args = args[1:]\n",
    ],
    [
      "    def update(self, dict=None, **kwargs):\n        if self._pending_removals:",
      "    def update(*args, **kwargs):\n        self, dict = _split('WeakValueDictionary', 'update', args)\n        if self._pending_removals:",
    ],
  ],
};
