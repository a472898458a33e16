/** The package as a user gets it: installed in an empty folder. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/output.js";

const scratch = mkdtempSync(join(tmpdir(), "amphis-install-"));
const tarball = () =>
  join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
const output = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", 2] });
const tool = (name) => join(ROOT, "node_modules/.bin", name);
/** Installing from git builds everything. */
const PATIENCE = 900_000;

const EXAMPLE = `import { run } from "amphis";
const { value, stdout } = await run("x + 1", { globals: { x: 2 } });
console.log(value, stdout.length);
`;

beforeAll(() => output(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch), PATIENCE);
afterAll(() => rmSync(scratch, { recursive: true }));

test("publint and attw find nothing wrong", () => {
  expect(output(ROOT, tool("publint"), "--strict", tarball())).toContain("All good");
  // A problem gives a status that throws. `.attw.json` says that the package is only an ES module.
  expect(output(ROOT, tool("attw"), tarball())).toContain("🟢 (ESM)");
});

describe.each([
  ["a tarball", tarball],
  ["git", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s", (origin, address) => {
  const folder = join(scratch, origin);

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    output(folder, "npm", "install", "--no-audit", "--no-fund", address());
  }, PATIENCE);

  test("the command and the example work", () => {
    expect(output(folder, "npx", "--no", "--", "amphis", "-2", "-c", "import fractions; print [1] < 2")).toBe(
      "False\n",
    );
    writeFileSync(join(folder, "example.mjs"), EXAMPLE);
    expect(output(folder, process.execPath, "example.mjs")).toBe("3 0\n");
  });

  test("the types are whole without Node's, and catch a mistake", () => {
    writeFileSync(join(folder, "example.mts"), `${EXAMPLE}// @ts-expect-error\nrun("1", { dialect: "3" });\n`);
    expect(output(folder, tool("tsc"), "--strict", "--noEmit", "--module", "nodenext", "example.mts")).toBe("");
  });

  test("it brings no other package, and carries the licences of what it includes", () => {
    expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["amphis"]);
    const notices = readFileSync(join(folder, "node_modules/amphis/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const owner of ["PYTHON SOFTWARE FOUNDATION LICENSE", "PyPy", "@noble/hashes", "Unicode"])
      expect(notices).toContain(owner);
  });
});
