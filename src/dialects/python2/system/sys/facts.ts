/** What `sys` says about the engine and about this run of it. */
import { library } from "../../../../imports/library.ts";
import { firstArgument, floatInfo, hexVersion, installation } from "../../../../modules/sys/facts.ts";
import type { Invocation } from "../../../../program/invocation.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { loadedModules } from "../../../../runtime/module-table.ts";
import type { Value } from "../../../../runtime/object.ts";
import { PyList, tupleOf } from "../../../../runtime/values.ts";
import { COPYRIGHT, PYTHON_VERSIONS, versionText } from "../../../../version.ts";
import { MAX_INT } from "../../numbers/long.ts";
import { zipHook } from "../imports/zip-hook.ts";
import { bytesFromHost } from "../names.ts";
import { pick } from "../pick.ts";
import { plainRecord } from "../records.ts";

function record(name: string, fields: Record<string, Value>): Value {
  return plainRecord(name, "sys", Object.keys(fields)).make(Object.values(fields));
}

function versions(): Record<string, Value> {
  const [major, minor, micro] = PYTHON_VERSIONS["2.7"];
  return {
    version: versionText("2.7"),
    version_info: record("version_info", { major, minor, micro, releaselevel: "final", serial: 0 }),
    hexversion: hexVersion([major, minor, micro]),
    subversion: tupleOf(["Amphis", "", ""]),
    api_version: 1013,
    copyright: COPYRIGHT,
  };
}

function flags({ inspects, optimize = 0, ignoresEnvironment }: Invocation): Value {
  return record("flags", {
    debug: 0,
    py3k_warning: 0,
    division_warning: 0,
    division_new: 0,
    inspect: inspects ? 1 : 0,
    interactive: inspects ? 1 : 0,
    optimize,
    dont_write_bytecode: 1,
    no_user_site: 1,
    no_site: 0,
    ignore_environment: ignoresEnvironment ? 1 : 0,
    tabcheck: 0,
    verbose: 0,
    unicode: 0,
    bytes_warning: 0,
    hash_randomization: 0,
  });
}

export function systemFacts(invocation: Invocation): Record<string, Value> {
  const { args = [], executable = "", searchPath = [], warningOptions = [] } = invocation;
  const { platform } = installation();
  return {
    ...versions(),
    ...pick(installation(), "prefix", "exec_prefix", "dont_write_bytecode", "builtin_module_names"),
    platform: platform === "linux" ? "linux2" : platform,
    maxint: MAX_INT,
    maxsize: MAX_INT,
    maxunicode: 0x10ffff,
    byteorder: "little",
    float_repr_style: "short",
    float_info: record("float_info", floatInfo()),
    long_info: record("long_info", { bits_per_digit: 30, sizeof_digit: 4 }),
    py3kwarning: false,
    flags: flags(invocation),
    argv: new PyList([firstArgument(invocation), ...args].map(bytesFromHost)),
    executable: bytesFromHost(executable),
    warnoptions: new PyList(warningOptions.map(bytesFromHost)),
    modules: loadedModules,
    path: new PyList([...searchPath.map(bytesFromHost), library.folder]),
    meta_path: new PyList([]),
    path_hooks: new PyList([zipHook()]),
    path_importer_cache: new PyDict(),
  };
}
