/** A compact way to write what is said about many names. */

/** Reads lines of the form `name other_name: text` as a table. A line that is indented further continues the last. */
export function table(lines: string): ReadonlyMap<string, string> {
  const rows = lines
    .replace(/\n {4}/g, " ")
    .split("\n")
    .map((line) => line.trim().split(/: (.*)/));
  return new Map(rows.flatMap(([names, text]) => (text ? names.split(" ").map((name) => [name, text] as const) : [])));
}
