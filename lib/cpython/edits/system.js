/** Changes to the modules around the system, importing and testing. Each keeps the number of lines. */

const defer = (name) => [`\nimport ${name}\n`, `\nfrom _deferred import ${name.split(".")[0]}\n`];
const dropLines = (text) => [text, "\n".repeat(text.split("\n").length - 1)];

export const edits = {
  doctest: [
    ["\nimport pdb\n", "\n\n"],
    ["class _OutputRedirectingPdb(pdb.Pdb):", "class _OutputRedirectingPdb:"],
    [
      "compileflags, True), test.globs)\n                self.debugger.set_continue()",
      "compileflags, True), test.globs)\n",
    ],
    ["sys.exc_info()\n                self.debugger.set_continue()", "sys.exc_info()\n"],
    dropLines(
      "        save_set_trace = pdb.set_trace\n        self.debugger = _OutputRedirectingPdb(save_stdout)\n" +
        "        self.debugger.reset()\n        pdb.set_trace = self.debugger.set_trace\n",
    ),
    dropLines("            pdb.set_trace = save_set_trace\n"),
  ],
  "importlib._bootstrap": [
    [
      "    _frozen_importlib_external._install(sys.modules[__name__])\n",
      "    _frozen_importlib_external._install(sys.modules[__name__])\nif __name__ == '_frozen_importlib': import _import_handover\n",
    ],
  ],
  "importlib._bootstrap_external": [
    ["\nimport marshal\n", "\nfrom _deferred import marshal\n"],
    [
      "    sys.meta_path.append(PathFinder)\n",
      "    sys.meta_path.append(PathFinder)\nif __name__ == '_frozen_importlib_external': import _frozen_importlib\n",
    ],
  ],
  pydoc: ["ast", "tokenize", "urllib.parse", "platform", "sysconfig"].map(defer),
  subprocess: [
    ['sys.platform not in {"emscripten", "wasi", "ios", "tvos", "watchos"}', "False"],
    ['f"{sys.platform} does not support processes."', '"Amphis does not support processes."'],
  ],
  sysconfig: [["f'_sysconfigdata_{sys.abiflags}_{sys.platform}_{multiarch}'", "'_sysconfigdata'"]],
};
