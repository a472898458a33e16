/** Messages across the top of the page. A newer one takes the place of an older one on the same topic. */
import { button, element } from "./dom.ts";
import { icon } from "./icons.ts";

export interface Notice {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly action?: { readonly label: string; perform(): void };
}

type Topic = "program" | "encoding" | "storage";

export class Notices {
  readonly element = element("div", "notices");
  private readonly shown = new Map<Topic, HTMLElement>();

  show(topic: Topic, { text, isProblem, action }: Notice): void {
    if (this.shown.get(topic)?.firstChild?.textContent === text) return;
    this.dismiss(topic);
    const act = (): void => {
      this.dismiss(topic);
      action?.perform();
    };
    const notice = element(
      "div",
      isProblem ? "notice problem" : "notice",
      element("p", { role: isProblem ? "alert" : "status" }, text),
      action && button("plain", act, action.label),
      button({ class: "quiet", "aria-label": "Dismiss" }, () => this.dismiss(topic), icon("close")),
    );
    this.shown.set(topic, notice);
    this.element.append(notice);
  }

  dismiss(topic: Topic): void {
    this.shown.get(topic)?.remove();
    this.shown.delete(topic);
  }
}
