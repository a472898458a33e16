/** The top of the page: where programs come from, and where they go. */
import { openDrafts } from "./dialogs/drafts.ts";
import { openGallery } from "./dialogs/gallery.ts";
import { share } from "./dialogs/share.ts";
import { button, element } from "./dom.ts";
import { type IconName, icon } from "./icons.ts";
import type { Notices } from "./notices.ts";
import type { Example } from "./programs/examples.ts";
import { saveFile } from "./programs/files.ts";
import { FileOpener } from "./programs/opening.ts";
import type { Workspace } from "./programs/workspace.ts";
import { themeButton } from "./theme.ts";

export function header(workspace: Workspace, notices: Notices, openExample: (example: Example) => void): HTMLElement {
  const opener = new FileOpener(workspace, notices);
  const item = (name: IconName, label: string, act: () => void): HTMLElement => button("quiet", act, icon(name), label);
  const logo = element("img", { src: "icon.svg", alt: "" });
  return element(
    "header",
    {},
    element("h1", {}, logo, "Amphis ", element("span", {}, "playground")),
    element(
      "nav",
      { "aria-label": "Programs" },
      item("examples", "Examples", () => openGallery(openExample)),
      item("drafts", "Drafts", () => openDrafts(workspace)),
      item("open", "Open", () => opener.pick()),
      item("save", "Save", () => saveFile(workspace.program)),
      item("share", "Share", () => void share(workspace.program, notices)),
      opener.element,
    ),
    themeButton(),
  );
}
