import { button, element } from "../dom.ts";
import { type Example, GALLERY } from "../programs/examples.ts";
import { sentence } from "../wording.ts";
import { openDialog } from "./dialog.ts";

export function openGallery(choose: (example: Example) => void): void {
  openDialog("Examples", (close) => {
    const card = (example: Example): HTMLElement => {
      const pick = (): void => {
        close();
        choose(example);
      };
      const { title, summary, dialect } = example;
      const badge = dialect === "2.7" && element("span", "badge old", dialect);
      const heading = element("strong", {}, title, badge && " ", badge);
      return element("li", {}, button("card", pick, heading, " ", element("span", {}, ...sentence(summary))));
    };
    return GALLERY.flatMap(({ title, examples }) => [
      element("h3", {}, title),
      element("ul", "cards", ...examples.map(card)),
    ]);
  });
}
