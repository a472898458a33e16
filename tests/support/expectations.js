/** Test programs say what they print in comments: `print(1)  # expect: 1`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const TESTS_FOLDER = fileURLToPath(new URL("..", import.meta.url));

const EXPECTATION = /(?:^|\s)# expect:(?: (.*))?$/;

/** The paths of all test programs, from the tests folder. */
export function listPrograms() {
  return ["language", "modules", "python2"].flatMap((area) =>
    readdirSync(join(TESTS_FOLDER, area), { recursive: true })
      .filter((name) => name.endsWith(".py"))
      .map((name) => join(area, name))
      .sort(),
  );
}

export function dialectOf(path) {
  return /(^|[\\/])python2[\\/]/.test(path) ? "2.7" : "3.13";
}

/** The lines that a program must print. */
export function expectedLines(source) {
  return source.split("\n").flatMap((line) => {
    const match = EXPECTATION.exec(line);
    return match === null ? [] : [(match[1] ?? "").trimEnd()];
  });
}

/** The lines that it did print. Editors strip spaces from the ends of comments, so those are not compared. */
export function printedLines(output) {
  const lines = output.split("\n").map((line) => line.trimEnd());
  return output === "" || output.endsWith("\n") ? lines.slice(0, -1) : lines;
}

export function withoutExpectations(source) {
  const lines = source.split("\n").filter((line) => !/^\s*# expect:/.test(line));
  return lines.map((line) => line.replace(/\s+# expect:(?: .*)?$/, "")).join("\n");
}
