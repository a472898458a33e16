/** Changes to the modules around the system, importing and testing. Each keeps the number of lines. */
import { defer } from "../../editing.js";

const dropLines = (text) => [text, "\n".repeat(text.split("\n").length - 1)];
/** Compiling a pattern costs more than the rest of an import, and many are never used. */
const deferPattern = (name) => [
  `${name} = re.compile(`,
  `from _deferred import patterns as _lazy; ${name} = _lazy.compile(`,
];
/** The library sees a POSIX system on every host. */
const neverOnWindows = ["\nif sys.platform == 'win32':", "\nif False:"];

export const edits = {
  // 3.13.2 dropped the quotes that 3.13.0 prints.
  argparse: [
    ["{'value': str(value),", "{'value': value,"],
    ["'choices': ', '.join(map(str, action.choices))}", "'choices': ', '.join(map(repr, action.choices))}"],
  ],
  asyncio: [neverOnWindows],
  "asyncio.base_events": [
    ["thread = threading.Thread(target=self._do_shutdown, args=(future,))", "return self._default_executor.shutdown()"],
    ["MAXIMUM_SELECT_TIMEOUT = 24 * 3600", "MAXIMUM_SELECT_TIMEOUT = 0.1"],
    [
      "        timeout = None\n        if self._ready",
      "        timeout = MAXIMUM_SELECT_TIMEOUT\n        if self._ready",
    ],
  ],
  "asyncio.selector_events": [
    ["        self._make_self_pipe()\n", "        self._ssock = self._csock = None\n"],
    dropLines("        self._close_self_pipe()\n"),
  ],
  "asyncio.tasks": [["eager_tasks = list(_eager_tasks)", "eager_tasks = [*_eager_tasks, *_asyncio._pending_tasks()]"]],
  "asyncio.unix_events": [
    neverOnWindows,
    [
      "signal.set_wakeup_fd(self._csock.fileno())",
      "raise NotImplementedError('Amphis cannot wake a loop by a signal')",
    ],
  ],
  // Importing pdb costs as much as the rest, so the debugger is made only for a program that may start it.
  doctest: [
    ["\nimport pdb\n", "\nfrom _deferred import pdb; import _doctest_debugger\n"],
    ["class _OutputRedirectingPdb(pdb.Pdb):", "class _OutputRedirectingPdb:"],
    [
      { from: "        save_set_trace = pdb.set_trace\n", to: "self.debugger.set_trace\n" },
      "        self.debugger, restore_set_trace = _doctest_debugger.install(_OutputRedirectingPdb, save_stdout, test)\n\n\n\n",
    ],
    ["pdb.set_trace = save_set_trace", "restore_set_trace()"],
  ],
  gettext: [deferPattern("_token_pattern")],
  glob: [deferPattern("magic_check"), deferPattern("magic_check_bytes")],
  "importlib._bootstrap": [
    ["ModuleNotFoundError(f'{_ERR_MSG_PREFIX}{name!r}', name", "ModuleNotFoundError(_imp._absence_message(name), name"],
    [
      "    _frozen_importlib_external._install(sys.modules[__name__])\n",
      "    _frozen_importlib_external._install(sys.modules[__name__])\nif __name__ == '_frozen_importlib': import _import_handover\n",
    ],
  ],
  "importlib._bootstrap_external": [
    defer("marshal"),
    ["_imp._fix_co_filename(code, source_path)", "code = code.replace(co_filename=source_path)"],
    [
      "        from importlib.metadata import MetadataPathFinder\n        MetadataPathFinder.invalidate_caches()",
      "        if metadata := sys.modules.get('importlib.metadata'):\n            metadata.MetadataPathFinder.invalidate_caches()",
    ],
    ["(sys.platform == 'win32')", "False"],
    [
      "    sys.meta_path.append(PathFinder)\n",
      "    sys.meta_path.append(PathFinder)\nif __name__ == '_frozen_importlib_external': import _frozen_importlib\n",
    ],
  ],
  logging: [deferPattern("fmt_spec"), deferPattern("field_spec")],
  "multiprocessing.process": [
    ["self._popen = self._Popen(self)", "import _multiprocessing; _multiprocessing.refuse()"],
  ],
  platform: [
    [
      "\n\n    if sys.platform.startswith('java'):\n        # Jython",
      "\n    if found := re.match(r'(\\S+) \\(Amphis ', sys_version): return 'Amphis', found[1], '', '', '', '', ''\n" +
        "    if sys.platform.startswith('java'):\n        # Jython",
    ],
  ],
  pydoc: ["ast", "tokenize", "urllib.parse", "platform", "sysconfig"].map(defer),
  shutil: [neverOnWindows],
  subprocess: [
    ['sys.platform not in {"emscripten", "wasi", "ios", "tvos", "watchos"}', "False"],
    ['f"{sys.platform} does not support processes."', '"Amphis does not support processes."'],
  ],
  sysconfig: [
    ["f'_sysconfigdata_{sys.abiflags}_{sys.platform}_{multiarch}'", "'_sysconfigdata'"],
    ["    if sys.platform == 'darwin':", "    if False:"],
  ],
  "unittest.case": ["difflib", "pprint"].map(defer),
  "unittest.loader": [deferPattern("VALID_MODULE_NAME")],
  "unittest.main": [defer("argparse")],
  "unittest.mock": [
    ...["asyncio", "pkgutil", "pprint"].map(defer),
    // 3.13.0 lets a patch be started twice.
    dropLines(`        if self.is_started:\n            raise RuntimeError("Patch is already started")\n`),
    [
      "from asyncio import iscoroutinefunction",
      "def iscoroutinefunction(func): return (sys.modules.get('asyncio') or inspect).iscoroutinefunction(func)",
    ],
  ],
  "unittest.signals": [["import signal\nimport weakref", "from _deferred import signal\nimport weakref"]],
};
