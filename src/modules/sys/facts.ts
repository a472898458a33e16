/** What `sys` says about the engine and about this run of it. */

import { library } from "../../imports/library.ts";
import { CACHE_TAG } from "../../imports/spec.ts";
import { standardModuleNames } from "../../imports/standard-names.ts";
import type { Invocation } from "../../program/invocation.ts";
import { PyDict } from "../../runtime/dict.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { nativeModules } from "../../runtime/module-table.ts";
import type { Value } from "../../runtime/object.ts";
import { fromHostText } from "../../runtime/strings.ts";
import { None, PyFloat, PyList, tupleOf } from "../../runtime/values.ts";
import { digitLimit } from "../../types/int/text.ts";
import { newNamespace } from "../../types/namespace/namespace.ts";
import { frozenSetOf } from "../../types/set/set.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { AMPHIS_VERSION, COPYRIGHT, PYTHON_VERSIONS, versionText } from "../../version.ts";

/** The least limit on the digits of an integer that a program may set. */
export const LEAST_DIGIT_LIMIT = 640;

type Version = readonly [number, number, number];

function record(name: string, fields: Record<string, Value>): Value {
  return structSequence(name, "sys", Object.keys(fields)).make(Object.values(fields));
}

export function hexVersion([major, minor, micro]: Version): number {
  return (major << 24) | (minor << 16) | (micro << 8) | 0xf0;
}

function versions(): Record<string, Value> {
  const type = structSequence("version_info", "sys", ["major", "minor", "micro", "releaselevel", "serial"]);
  const versionInfo = (version: Version): Value => type.make([...version, "final", 0]);
  const own = { version: versionInfo(AMPHIS_VERSION), hexversion: hexVersion(AMPHIS_VERSION) };
  return {
    version: versionText("3.13"),
    version_info: versionInfo(PYTHON_VERSIONS["3.13"]),
    hexversion: hexVersion(PYTHON_VERSIONS["3.13"]),
    implementation: newNamespace({ name: "amphis", cache_tag: CACHE_TAG, ...own }),
    api_version: 1013,
    thread_info: record("thread_info", { name: None, lock: None, version: None }),
    copyright: COPYRIGHT,
  };
}

export function floatInfo(): Record<string, Value> {
  return {
    max: new PyFloat(Number.MAX_VALUE),
    max_exp: 1024,
    max_10_exp: 308,
    min: new PyFloat(2 ** -1022),
    min_exp: -1021,
    min_10_exp: -307,
    dig: 15,
    mant_dig: 53,
    epsilon: new PyFloat(Number.EPSILON),
    radix: 2,
    rounds: 1,
  };
}

function numberFormats(): Record<string, Value> {
  return {
    maxsize: 2n ** 63n - 1n,
    maxunicode: 0x10ffff,
    byteorder: "little",
    float_repr_style: "short",
    float_info: record("float_info", floatInfo()),
    int_info: record("int_info", {
      bits_per_digit: 30,
      sizeof_digit: 4,
      default_max_str_digits: digitLimit.maximum,
      str_digits_check_threshold: LEAST_DIGIT_LIMIT,
    }),
    hash_info: record("hash_info", {
      width: 64,
      modulus: 2n ** 61n - 1n,
      inf: 314159,
      nan: 0,
      imag: 1000003,
      // Without a seed, a quicker function stands in for SipHash with a random key.
      algorithm: "siphash13",
      hash_bits: 64,
      seed_bits: 128,
      cutoff: 0,
    }),
  };
}

export function installation(): Record<string, Value> {
  const prefix = library.folder.replace(/[/\\][^/\\]*$/, "");
  return {
    platform: interpreter.services.host.platform ?? "linux",
    prefix,
    exec_prefix: prefix,
    base_prefix: prefix,
    base_exec_prefix: prefix,
    platlibdir: "lib",
    abiflags: "",
    dont_write_bytecode: true,
    pycache_prefix: None,
    builtin_module_names: tupleOf([...nativeModules.keys()].sort()),
    stdlib_module_names: frozenSetOf(standardModuleNames()),
  };
}

function flags(invocation: Invocation): Value {
  return record("flags", {
    debug: 0,
    inspect: invocation.inspects ? 1 : 0,
    interactive: invocation.inspects ? 1 : 0,
    optimize: invocation.optimize ?? 0,
    dont_write_bytecode: 1,
    no_user_site: 1,
    no_site: 0,
    ignore_environment: invocation.ignoresEnvironment ? 1 : 0,
    verbose: 0,
    bytes_warning: 0,
    quiet: invocation.isQuiet ? 1 : 0,
    hash_randomization: invocation.hashSeed === 0 ? 0 : 1,
    isolated: invocation.isIsolated ? 1 : 0,
    dev_mode: false,
    utf8_mode: 0,
    warn_default_encoding: 0,
    safe_path: invocation.hasSafePath ?? false,
    int_max_str_digits: digitLimit.maximum,
  });
}

function listOfText(texts: readonly string[] = []): PyList {
  return new PyList(texts.map(fromHostText));
}

export function firstArgument({ program }: Invocation): string {
  if (program.kind === "file") return program.path;
  return program.kind === "stdin" ? program.name : program.kind === "command" ? "-c" : "-m";
}

export function systemFacts(invocation: Invocation): Record<string, Value> {
  return {
    ...versions(),
    ...numberFormats(),
    ...installation(),
    flags: flags(invocation),
    argv: listOfText([firstArgument(invocation), ...(invocation.args ?? [])]),
    orig_argv: listOfText(invocation.commandLine),
    executable: fromHostText(invocation.executable ?? ""),
    path: new PyList([...listOfText(invocation.searchPath).items, library.folder]),
    warnoptions: listOfText(invocation.warningOptions),
    _stdlib_dir: library.folder,
    _base_executable: fromHostText(invocation.executable ?? ""),
    _framework: "",
    _home: None,
    _xoptions: new PyDict(),
  };
}
