/** Text files that each hold several programs, every one under a line `## heading`. */
import { readdirSync, readFileSync } from "node:fs";

/** Each as `{ group, heading, lines }`, where the group is the name of its file. The folder is a URL. */
export function sectionsIn(folder) {
  return readdirSync(folder).flatMap((file) => {
    const [, ...texts] = readFileSync(new URL(file, folder), "utf8").split(/^## /m);
    return texts.map((text) => {
      const [heading, ...lines] = text.trimEnd().split("\n");
      return { group: file.replace(".txt", ""), heading, lines };
    });
  });
}
