/** The edits that bring the modules for scripts and tests from PyPy's 2.7.9 to CPython's 2.7.18. */

import { surely } from "../../editing.js";

const logging = {
  logging: [
    [
      { from: "_levelToName = {", to: "# backward compatibility\n" },
      `_levelNames = _levelToName = _nameToLevel = {'WARN': WARNING}
for _name in 'CRITICAL', 'ERROR', 'WARNING', 'INFO', 'DEBUG', 'NOTSET':
    _levelNames.update({_name: globals()[_name], globals()[_name]: _name})
`,
    ],
    ["(ct - int(ct))", "(ct - long(ct))"],
    ["if not isinstance(level, int):", "if not isinstance(level, (int, long)):"],
    [
      "        s = self._fmt % record.__dict__\n",
      `        fields = record.__dict__
        if isinstance(record.name, str) and unicode in (type(self._fmt), type(record.message)):
            fields = dict(fields, name=record.name.decode('utf-8', 'replace'))
        s = self._fmt % fields
`,
    ],
  ],
  "logging.handlers": [surely(8, "self.flush()", "logging.Handler.close(self)")],
};

const files = {
  posixpath: [["os.lstat(join(path, '..'))", "os.lstat(realpath(join(path, '..')))"]],
  fileinput: [
    // Each line is handed over as it is read, so that a pipe or a terminal is answered at once.
    ["self._file.readlines(self._bufsize)", "filter(None, [self._file.readline()])"],
    [
      "        return self.readline()\n\n    def filename",
      "        return FileInput.readline(self)\n\n    def filename",
    ],
    ["        line = self.readline()\n", "        line = FileInput.readline(self)\n"],
    surely(8, "self.nextfile()", "self._files = ()"),
  ],
  shutil: [
    [
      '    if not os.path.exists(archive_dir):\n        if logger is not None:\n            logger.info("creating %s", archive_dir)\n        if not dry_run:\n            os.makedirs(archive_dir)\n\n\n',
      "    _make_folder(archive_dir, dry_run, logger)\n",
    ],
    [
      '    if not os.path.exists(archive_dir):\n        if logger is not None:\n            logger.info("creating %s", archive_dir)\n        if not dry_run:\n            os.makedirs(archive_dir)\n',
      "    _make_folder(archive_dir, dry_run, logger)\n",
    ],
    [
      "def _make_tarball(",
      `def _make_folder(folder, dry_run, logger):
    if folder and not os.path.exists(folder):
        if logger is not None:
            logger.info("creating %s", folder)
        if not dry_run:
            os.makedirs(folder)

def _make_tarball(`,
    ],
    [
      "                    for name in filenames:\n",
      `                    if os.path.normpath(dirpath) != os.curdir:
                        zf.write(os.path.normpath(dirpath))
                    for name in filenames:
`,
    ],
    [`    'bztar': (_make_tarball, [('compress', 'bzip2')], "bzip2'ed tar-file"),\n`, ""],
  ],
  tempfile: [
    [
      "                self.file.close()\n                if self.delete:\n                    self.unlink(self.name)\n",
      "                try:\n                    self.file.close()\n                finally:\n                    if self.delete:\n                        self.unlink(self.name)\n",
    ],
    [
      "        return _TemporaryFileWrapper(file, name, delete)\n    except:\n",
      "        return _TemporaryFileWrapper(file, name, delete)\n    except:\n        _os.remove(name)\n",
    ],
  ],
  _pyio: [
    surely(8, "self.writer.close()", "self.reader.close()"),
    ["        self.buffer.write(b)\n", "        self.buffer.write(b)\n        self._set_decoded_chars('')\n"],
  ],
};

const NETLOC_CHECK = `def _check_netloc(netloc):
    if isinstance(netloc, unicode) and any(c > u'\\x7f' for c in netloc):
        from unicodedata import normalize
        if any(c > u'\\x7f' and set(normalize('NFKC', c)) & set('/?#@:') for c in netloc):
            raise ValueError('netloc %r contains invalid characters under NFKC normalization' % netloc)
    return netloc

`;

const text = {
  argparse: [
    ["r'\\(.*?\\)+|\\[.*?\\]+|\\S+'", "r'(?:\\(.*?\\)+|\\[.*?\\]+)(?!\\S)|\\S+'"],
    [
      "(argument_values is not action.default or\n                    type(argument_values) in (float, long, complex)):  # AA",
      "argument_values is not action.default:",
    ],
  ],
  csv: [["(?P<delim>>[", "(?P<delim>["]],
  difflib: [['r"\\s*#?\\s*$"', 'r"\\s*(#\\s*)?$"']],
  doctest: [["            diff = [line.rstrip() + '\\n' for line in diff]\n", ""]],
  fpformat: [
    ["0*(\\d*)((?:", "(\\d*)((?:"],
    ["    return sign, intpart, fraction, expo\n", "    return sign, intpart.lstrip('0'), fraction, expo\n"],
  ],
  locale: [['type(locale) is not type(""):', "not isinstance(locale, basestring):"]],
  gettext: [
    [
      "'gettext', 'ngettext',\n",
      "'gettext', 'ngettext',\n           'bind_textdomain_codeset', 'lgettext', 'ldgettext', 'ldngettext', 'lngettext',\n",
    ],
    [
      { from: "def test(condition, true, false):", to: "' % plural)\n" },
      "def c2py(plural):\n    from _plural_forms import plural_function\n    return plural_function(plural)\n",
    ],
    ["                    item = item.strip()\n", "                    item, k = item.strip(), None\n"],
  ],
  mimetypes: [
    ["        '.tgz': '.tar.gz',\n", "        '.svgz': '.svg.gz',\n        '.tgz': '.tar.gz',\n"],
    [
      "        '.js'     : 'application/javascript',\n",
      `        '.js': 'application/javascript', '.mjs': 'application/javascript', '.json': 'application/json',
        '.csv': 'text/csv', '.svg': 'image/svg+xml', '.webm': 'video/webm',
`,
    ],
  ],
  pprint: [
    ["        if issubclass(typ, dict) and r == dict", "        if issubclass(typ, dict) and r is dict"],
    ["\n    if issubclass(typ, dict) and r == dict", "\n    if issubclass(typ, dict) and r is dict"],
    [
      { from: "        if ((issubclass(typ, list) and r ==", to: "frozenset.__repr__)\n" },
      "        if (any(issubclass(typ, kind) and r is kind.__repr__ for kind in (list, tuple, set, frozenset))\n",
    ],
    ["r == list.__repr__", "r is list.__repr__"],
    ["r == tuple.__repr__", "r is tuple.__repr__"],
  ],
  rfc822: [
    [
      "        if i > 0:\n            return line[:i].lower()",
      "        if i >= 0:\n            return line[:i].lower()",
    ],
    [
      "            else:\n                # It's not a header line;",
      "            elif headerseen is None:\n                # It's not a header line;",
    ],
  ],
  shlex: [
    // PyPy.js recoded this file, and with it the letters of Latin-1.
    [
      { from: "            self.wordchars += (", to: "')\n" },
      "            self.wordchars += ''.join(chr(code) for code in range(223, 256) + range(192, 223) if code & 31 != 23)\n",
    ],
    [
      "                    self.state = ' '\n                    if self.token:\n",
      "                    self.state = ' '\n                    if self.token or self.posix and quoted:\n",
    ],
  ],
  urllib: [
    ["'^//([^/?]*)(.*)$'", "'(?s)//([^/?#]*)(.*)'"],
    ["        if not hasattr(self, name):\n", "        if urltype == 'local_file' or not hasattr(self, name):\n"],
  ],
  urlparse: [
    ["def _splitnetloc(", `${NETLOC_CHECK}def _splitnetloc(`],
    ["    return url[start:delim], url[delim:]", "    return _check_netloc(url[start:delim]), url[delim:]"],
    [
      "def parse_qs(qs, keep_blank_values=0, strict_parsing=0)",
      "def parse_qs(qs, keep_blank_values=0, strict_parsing=0, max_num_fields=None)",
    ],
    [
      "def parse_qsl(qs, keep_blank_values=0, strict_parsing=0)",
      "def parse_qsl(qs, keep_blank_values=0, strict_parsing=0, max_num_fields=None)",
    ],
    [
      "parse_qsl(qs, keep_blank_values, strict_parsing):",
      "parse_qsl(qs, keep_blank_values, strict_parsing, max_num_fields):",
    ],
    [
      "for s2 in s1.split(';')]\n",
      "for s2 in s1.split(';')]\n    if max_num_fields is not None and len(pairs) > max_num_fields:\n        raise ValueError('Max number of fields exceeded')\n",
    ],
  ],
};

const data = {
  calendar: [
    [
      "        for date in self.itermonthdates(year, month):\n            if date.month != month:\n                yield (0, date.weekday())\n            else:\n                yield (date.day, date.weekday())\n",
      "        for place, day in enumerate(self.itermonthdays(year, month)):\n            yield day, (self.firstweekday + place) % 7\n",
    ],
    [
      "        for date in self.itermonthdates(year, month):\n            if date.month != month:\n                yield 0\n            else:\n                yield date.day\n",
      `        start, length = monthrange(year, month)
        days = [0] * ((start - self.firstweekday) % 7) + range(1, length + 1)
        for day in days + [0] * (-len(days) % 7):
            yield day
`,
    ],
  ],
  decimal: [["must be nonzero ;'", "must be nonzero; '"]],
  pickle: [
    ["import marshal\n", "\n"],
    [
      "mloads = marshal.loads",
      "def mloads(data):\n    if len(data) < 5:\n        raise EOFError('EOF read where object expected')\n    return struct.unpack('<ci', data)[1]",
    ],
    ["class Pickler(object):", "class Pickler:"],
    ["class Unpickler(object):", "class Unpickler:"],
    [
      "        if obj is not None:\n            self.memoize(obj)\n",
      `        if obj is not None and id(obj) not in self.memo:
            self.memoize(obj)
        elif obj is not None:
            write(POP + self.get(self.memo[id(obj)][0]))
`,
    ],
    [{ from: "        modict_saver = self.", to: "(*modict_saver)\n\n" }, ""],
    [{ from: "    def _pickle_maybe_moduledict(", to: "(themodule, '__dict__')\n" }, ""],
    [{ from: "    def save_function(", to: "    dispatch[FunctionType] = save_function\n" }, ""],
    ["dispatch[ClassType] = save_global", "dispatch[ClassType] = dispatch[FunctionType] = save_global"],
  ],
  uuid: [
    [
      "        if hex is not None:\n",
      `        if sum(part is not None for part in (hex, bytes, bytes_le, fields, int)) != 1:
            raise TypeError('need one of hex, bytes, bytes_le, fields, or int')
        if hex is not None:
`,
    ],
    ["[_windll_getnode, _netbios_getnode, _ipconfig_getnode]", "_NODE_GETTERS_WIN32"],
    [{ from: "getters = [_unixdll_getnode,", to: "_netstat_getnode]" }, "getters = _NODE_GETTERS_UNIX"],
    [
      "\ndef getnode():",
      "\n# Amphis can ask for no hardware address, so a random one stands in.\n_NODE_GETTERS_WIN32, _NODE_GETTERS_UNIX = [], []\n\ndef getnode():",
    ],
    ["        if _node is not None:\n", "        if _node is not None and 0 <= _node < 1 << 48:\n"],
    ["        object.__setattr__(self, 'int', int)", "        self.__dict__['int'] = int"],
  ],
};

const running = {
  pydoc: [
    ["        if not object:\n", "        if object is None:\n"],
    ["os.environ.get('LINES', 25) - 1", "int(os.environ.get('LINES') or 25) - 1"],
  ],
  runpy: [
    [
      '        try:\n            pkg_main_name = mod_name + ".__main__"',
      '        __import__(mod_name)\n        try:\n            pkg_main_name = mod_name + ".__main__"',
    ],
  ],
  pdb: [
    [
      '        except:\n            traceback.print_exc()\n            print "Uncaught',
      '        except SyntaxError:\n            traceback.print_exc()\n            sys.exit(1)\n        except:\n            traceback.print_exc()\n            print "Uncaught',
    ],
  ],
  py_compile: [["sys.stderr.write(error.msg)", "sys.stderr.write(error.msg + '\\n')"]],
  warnings: [
    ...["re.compile(module), ", "category, None, "].map((start) => [`${start}lineno)`, `${start}int(lineno))`]),
    ...["re.compile", "None"].map((item) => [
      `isinstance(lineno, int) and lineno >= 0, \\\n           "lineno must be an int >= 0"\n    item = (action, ${item}`,
      `isinstance(lineno, (int, long)) and lineno >= 0, \\\n           "lineno must be an int >= 0"\n    item = (action, ${item}`,
    ]),
    ["    except IOError:\n", "    except (IOError, UnicodeError):\n"],
    [
      { from: '    s =  "%s:%s: %s: %s\\n"', to: "    return s\n" },
      `    try:
        message = str(message)
    except UnicodeEncodeError:
        message = unicode(message)
    line = linecache.getline(filename, lineno) if line is None else line
    if isinstance(message, unicode):
        if isinstance(filename, str):
            filename = filename.decode(sys.getfilesystemencoding(), 'replace')
        if isinstance(line, str):
            line = line.decode('latin-1')
    return "%s:%s: %s: %s\\n" % (filename, lineno, category.__name__, message) + ("  %s\\n" % line.strip() if line else "")
`,
    ],
    ["        file = sys.stderr\n", "        file = sys.stderr\n    if file is None:\n        return\n"],
  ],
  platform: [
    ["    except socket.error:\n", "    except Exception:\n"],
    [
      "    if 'IronPython' in sys_version:\n",
      `    if '(Amphis ' in sys_version:
        name, version, buildno, builddate, compiler = 'Amphis', sys_version.split()[0], '', '', ''

    elif 'IronPython' in sys_version:
`,
    ],
  ],
  timeit: [
    ["    while _it > 0:\n        _it -= 1\n        %(stmt)s", "    for _i in _it:\n        %(stmt)s"],
    ["        while _it > 0:\n            _it -= 1\n", "        for _i in _it:\n"],
    ["        inner = self.make_inner()\n", "        from itertools import repeat\n"],
    ["inner(number, self.timer)", "self.inner(repeat(None, number), self.timer)"],
    ["self.make_inner = make_inner", "self.inner = make_inner()"],
    ["self.make_inner = lambda: inner", "self.inner = inner"],
    [
      "            stmt = reindent(stmt, 8)\n",
      `            # Each must be valid outside a function and a loop.
            prelude = [setup] if isinstance(setup, basestring) else []
            for part in prelude + ['\\n'.join(prelude + [stmt])]:
                compile(part, dummy_src_name, 'exec')
            stmt = reindent(stmt, 8)
`,
    ],
    [
      "'setup': '_setup()'}",
      "'setup': '_setup()'}\n                src = src.replace('_timer):', '_timer, _setup=_setup):', 1)",
    ],
    ["def main(args=None):", "def main(args=None, _wrap_timer=lambda timer: timer):"],
    ["    t = Timer(stmt, setup, timer)\n", "    t = Timer(stmt, setup, _wrap_timer(timer))\n"],
  ],
  "unittest.case": [
    ["(i, item1, item2))", "(i, safe_repr(item1), safe_repr(item2)))"],
    ["(len2, seq1[len2]))", "(len2, safe_repr(seq1[len2])))"],
    ["(len1, seq2[len1]))", "(len1, safe_repr(seq2[len1])))"],
  ],
  "unittest.main": [["Catch ctrl-C", "Catch Ctrl-C"]],
};

export const edits = { ...logging, ...files, ...text, ...data, ...running };
