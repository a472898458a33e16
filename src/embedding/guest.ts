/** The interpreter's side of the package: it carries out a JavaScript program's tasks in `__main__`. */
import { caresAboutLifetimes } from "../execution/interest.ts";
import { flushOpenFiles } from "../modules/io/standard-streams.ts";
import { failureOf, finish, flush } from "../program/ending.ts";
import { mainRules } from "../program/main-module.ts";
import { callMethod } from "../runtime/attributes/get.ts";
import { runCode } from "../runtime/calls/function.ts";
import { PyDict } from "../runtime/dict.ts";
import { newError, runtimeError } from "../runtime/exceptions/errors.ts";
import { NameErrorType } from "../runtime/exceptions/hierarchy.ts";
import { thread } from "../runtime/frames.ts";
import { identities } from "../runtime/hash.ts";
import { collect } from "../runtime/iteration.ts";
import { allowance } from "../runtime/limits.ts";
import { newModule } from "../runtime/module.ts";
import { loadedModules, sysAttribute } from "../runtime/module-table.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { strings } from "../runtime/strings.ts";
import { systemText } from "../runtime/system-text.ts";
import { None, strValue } from "../runtime/values.ts";
import { copyIn } from "./copy-in.ts";
import { copyOut } from "./copy-out.ts";
import { startDiagnosis } from "./diagnosis.ts";
import { describeFailure, exitCodeOf } from "./failure.ts";
import { hostFunction } from "./host-function.ts";
import type { Parcel } from "./parcel.ts";
import type { GuestRules } from "./rules.ts";
import { LAST_VALUE, ScriptCompiler } from "./scripts.ts";
import type { Assignment, Caller, Ending, Guest, Reply, Task } from "./tasks.ts";

const NOTHING: Parcel = { root: null, parts: [] };

function startMain(): PyDict {
  const main = newModule("__main__");
  mainRules.describe(main);
  loadedModules.set("__main__", main);
  return main.dict;
}

/** What the engine may change on behalf of a self-contained program, such as the next address for a `repr` to show. */
function traces(): string {
  const modes = [strings.allNarrow, thread.handled === undefined, caresAboutLifetimes("", "<string>")];
  return `${identities.last} ${loadedModules.size} ${modes}`;
}

export class MainGuest implements Guest {
  private globals = startMain();
  private readonly scripts: ScriptCompiler;
  private readonly tracesAtStart = traces();
  private callHost: (number: number, args: Parcel) => Reply = () => ({ value: NOTHING });
  private parcelBytes = 0;

  constructor(private readonly rules: GuestRules) {
    this.scripts = new ScriptCompiler(rules);
  }

  perform(assignment: Assignment, caller: Caller): Ending {
    this.callHost = (number, args) => caller.callHost(number, args);
    this.parcelBytes = assignment.parcelBytes;
    allowance.bytes = assignment.valueBytes;
    const { task } = assignment;
    const diagnose = task.kind === "explain" ? startDiagnosis(task, caller) : undefined;
    let value = NOTHING;
    const error = failureOf(() => {
      for (const [name, item] of this.namedValues(assignment.globals)) this.globals.set(name, item);
      value = copyOut(this.carryOut(task), this.rules, this.parcelBytes);
    });
    const hasFailed = error !== undefined && exitCodeOf(error) !== 0;
    const ending = hasFailed ? { failure: describeFailure(error, this.scripts.filenames) } : { value };
    if (assignment.isLast) finish(0);
    else {
      flush("stdout");
      flush("stderr");
      failureOf(flushOpenFiles);
    }
    return diagnose === undefined ? ending : { diagnosis: diagnose(error) };
  }

  isSelfContained(source: string): boolean {
    return this.scripts.isSelfContained(source);
  }

  forget(): boolean {
    this.globals.clear();
    this.globals = startMain();
    this.scripts.forget();
    return traces() === this.tracesAtStart;
  }

  private carryOut(task: Task): Value {
    if (task.kind === "check") return this.scripts.isComplete(task.source);
    if (task.kind === "call") return this.call(systemText.fromHost(task.name), task.args, task.keywords);
    const { args = [], ignoresValue } = task.kind === "run" ? task : { ignoresValue: true };
    const code = this.scripts.compile(task.script, this.globals, !ignoresValue);
    for (const word of args) callMethod(sysAttribute("argv"), "append", systemText.fromHost(word));
    runCode(code, this.globals, this.globals);
    return this.globals.delete(LAST_VALUE) ?? None;
  }

  private call(name: string, args: Parcel, keywords: Parcel): Value {
    const target = this.globals.get(name);
    if (target === undefined) throw newError(NameErrorType, `name '${name}' is not defined`);
    const named = this.namedValues(keywords);
    return callee(target).callWith([...collect(this.receive(args)), ...named.values()], [...named.keys()]);
  }

  private namedValues(parcel: Parcel | undefined): Map<string, Value> {
    const named = new Map<string, Value>();
    const dict = parcel && this.receive(parcel);
    if (dict instanceof PyDict) dict.forEach((name, value) => void named.set(strValue(name) ?? "", value));
    return named;
  }

  private receive(parcel: Parcel): Value {
    return copyIn(parcel, this.rules, (number, name) =>
      hostFunction(systemText.fromHost(name), (args) => {
        const reply = this.callHost(number, copyOut(args, this.rules, this.parcelBytes));
        if ("error" in reply) throw runtimeError(systemText.fromHost(reply.error));
        return this.receive(reply.value);
      }),
    );
  }
}
