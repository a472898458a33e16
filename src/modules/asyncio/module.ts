/** `_asyncio`: futures and tasks. The loops, and all else, are the library's Python code. */
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { finalizeLater } from "../../runtime/lifetimes/finalizers.ts";
import { None, PyList } from "../../runtime/values.ts";
import { FutureType, reportDropped } from "./future.ts";
import { futureIteratorMethods, futureMethods } from "./future-methods.ts";
import { eventLoop, running } from "./library.ts";
import { pendingTasks, TaskType } from "./task.ts";
import { stepMethods, taskMethods, wakeupMethods } from "./task-methods.ts";

/** It lives as long as this module, so it dies at exit, and the tasks that are still pending with it. */
const keeper = new PyList([]);
finalizeLater(keeper, () => {
  for (const task of [...pendingTasks]) reportDropped(task);
});

export const asyncioModule: NativeModule = {
  name: "_asyncio",
  doc: "Futures and tasks. Import asyncio instead.",
  tables: [futureMethods, futureIteratorMethods, taskMethods, stepMethods, wakeupMethods],
  functions: functions({
    get_event_loop: { signature: "", doc: "The running event loop, or else the policy's.", call: eventLoop },
    get_running_loop: {
      signature: "",
      doc: "The running event loop. Raises RuntimeError if there is none.",
      call() {
        if (running.loop === None) throw runtimeError("no running event loop");
        return running.loop;
      },
    },
    _get_running_loop: { signature: "", doc: "The running event loop, or None.", call: () => running.loop },
    _set_running_loop: {
      signature: "loop, /",
      doc: "Notes which event loop is running.",
      call(loop) {
        running.loop = loop;
        return None;
      },
    },
    _pending_tasks: { signature: "", doc: "The tasks that are not done.", call: () => new PyList([...pendingTasks]) },
  }),
  values: () => ({ Future: FutureType, Task: TaskType, _keeper: keeper }),
};
