/** Above the editor: the program's name, its dialect, Run and Stop. */
import { button, element, setAvailable } from "./dom.ts";
import { icon } from "./icons.ts";
import { DIALECTS } from "./programs/program.ts";
import type { Workspace } from "./programs/workspace.ts";
import type { Activity } from "./running/activity.ts";

function dialectSwitch(workspace: Workspace): HTMLElement {
  const choices = DIALECTS.map((dialect) => {
    const input = element("input", {
      type: "radio",
      name: "dialect",
      value: dialect,
      "aria-label": `Python ${dialect}`,
    });
    input.addEventListener("change", () => workspace.setDialect(dialect));
    workspace.onChange(() => {
      input.checked = workspace.program.dialect === dialect;
    });
    return element("label", dialect === "2.7" ? "old" : "new", input, dialect);
  });
  return element("div", { class: "switch", role: "radiogroup", "aria-label": "Version of Python" }, ...choices);
}

export function toolbar(workspace: Workspace, activity: Activity, run: () => void): HTMLElement {
  const name = element("h2", "filename");
  workspace.onChange(() => {
    name.textContent = workspace.program.name;
  });
  const stop = button({ class: "plain stop", title: "Ctrl-." }, () => activity.stop(), icon("stop"), "Stop");
  activity.onChange(() => setAvailable(stop, activity.isBusy));
  const start = button({ class: "primary", title: "Ctrl-Enter" }, run, icon("run"), "Run");
  return element("div", "toolbar", name, dialectSwitch(workspace), stop, start);
}
