import { button, element } from "../dom.ts";
import { icon } from "../icons.ts";
import type { View } from "./view.ts";

/** The views, one at a time. The arrow keys move between the tabs without opening one, since that runs the program. */
export class Tabs {
  readonly list: HTMLElement;
  readonly panels: readonly HTMLElement[];
  current: View;
  private readonly tabs: readonly HTMLElement[];

  constructor(
    readonly views: readonly View[],
    private readonly onSelect: () => void,
  ) {
    this.current = views[0];
    this.tabs = views.map((view) => this.tabFor(view));
    this.list = element("div", { class: "tabs", role: "tablist", "aria-label": "Views" }, ...this.tabs);
    this.list.addEventListener("keydown", (event) => this.move(event));
    this.panels = views.map(({ name, element: content }) =>
      element(
        "div",
        { class: "panel", role: "tabpanel", id: `panel-${name}`, "aria-labelledby": `tab-${name}` },
        content,
      ),
    );
    this.draw();
  }

  select(name: View["name"]): void {
    this.current = this.views.find((view) => view.name === name) ?? this.current;
    this.draw();
    this.onSelect();
  }

  private draw(): void {
    for (const [index, view] of this.views.entries()) {
      const isCurrent = view === this.current;
      this.tabs[index].ariaSelected = String(isCurrent);
      this.tabs[index].tabIndex = isCurrent ? 0 : -1;
      this.panels[index].hidden = !isCurrent;
    }
  }

  private tabFor(view: View): HTMLElement {
    const open = (): void => {
      this.select(view.name);
      view.visit?.();
    };
    const attributes = { role: "tab", id: `tab-${view.name}`, "aria-controls": `panel-${view.name}` };
    return button(attributes, open, icon(view.name), view.title);
  }

  private move(event: KeyboardEvent): void {
    const index = this.tabs.findIndex((tab) => tab.matches(":focus"));
    const targets: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.tabs.at(target % this.tabs.length)?.focus();
  }
}
