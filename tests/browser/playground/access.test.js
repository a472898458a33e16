/** The page on a phone, by keyboard alone, and in light and dark. */
import axe from "axe-core";
import { expect, test } from "vitest";
import { LINK_1 } from "../../playground/samples.js";
import { eventually, PHONE, usePlayground } from "./driver.js";

const open = usePlayground();

/** What axe finds, of any impact, and what is wider than its place. */
async function faultsOf({ page }) {
  if (await page.evaluate(() => globalThis.axe === undefined)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  const tooWide = await page
    .locator("html, .pane")
    .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className));
  return [...faults, ...tooWide.map((name) => `${name || "the page"} is too wide`)];
}

/** Each leads on from the one before. */
const SCENES = {
  "a shared link": () => {},
  "a question": async (playground) => {
    await playground.start("rows = [[0]] * 2  # one row\nrows[0][0] = input('Mark? ')\nprint(rows)\n1 / 0", "3.13");
    await playground.answerField.waitFor();
  },
  "a traceback": async (playground) => {
    await playground.answer("X");
    await playground.idle();
  },
  Explain: (playground) => playground.view("Explain"),
  "the gallery": (playground) => playground.press("Examples"),
  "Step through": async (playground) => {
    await playground.press("Close");
    await playground.pickExample("A mask on an array");
    await playground.view("Step through");
    await playground.press("Last step");
    await playground.press("Step back");
  },
  Compare: async (playground) => {
    await playground.pickExample("The mean of four marks");
    await playground.view("Compare");
  },
  "the drafts": (playground) => playground.press("Drafts"),
  sharing: async (playground) => {
    await playground.press("Close");
    await playground.press("Share");
    await playground.button("Copy link").waitFor();
  },
};

test.each([
  ["wide and light", { colorScheme: "light" }],
  ["wide and dark", { colorScheme: "dark" }],
  ["on a phone", { colorScheme: "light", ...PHONE }],
])("%s, every view fits the screen and passes axe", { timeout: 600_000 }, async (_, options) => {
  const playground = await open({ ...options, fragment: `#${LINK_1}` });
  for (const [name, reach] of Object.entries(SCENES)) {
    await reach(playground);
    expect.soft(await faultsOf(playground), name).toEqual([]);
  }
});

test("on a phone, a tap runs the program and its output is in sight", async () => {
  const playground = await open(PHONE);
  await playground.button("Run").tap();
  await playground.idle();
  const { y, height } = await playground.panel.locator(".printed").boundingBox();
  expect(await playground.output()).toBe("X . .\n".repeat(3));
  expect(y + height).toBeLessThan(PHONE.viewport.height);
});

test("the theme follows the system until it is chosen, and the choice is kept", async () => {
  const playground = await open({ colorScheme: "dark" });
  const isDark = () =>
    playground.page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);
  expect(await isDark()).toBe(true);
  await playground.page.emulateMedia({ colorScheme: "light" });
  await eventually(isDark).toBe(false);
  await playground.press("Dark theme");
  await playground.reload();
  expect(await isDark()).toBe(true);
});

test("the keyboard alone picks an example, edits it, runs it and steps through it", async () => {
  const playground = await open();
  const { page } = playground;
  const { keyboard } = page;
  const tabTo = async (target) => {
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((control) => control === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error(`Tab never reached ${target}`);
  };
  for (const name of ["Examples", "Two names for one list"]) {
    await tabTo(page.getByRole("button", { name }));
    await keyboard.press("Enter");
  }
  await tabTo(page.getByRole("textbox", { name: "Program", exact: true }));
  await keyboard.press("Control+End");
  await keyboard.type("if mine:\nprint(len(mine))");
  await keyboard.press("Control+Enter");
  await eventually(() => playground.output()).toMatch(/\n3\n$/);
  await playground.idle();
  for (const key of ["Escape", "Tab", "ArrowRight", "ArrowRight", "Enter"]) await keyboard.press(key);
  await tabTo(playground.button("Step forward"));
  await keyboard.press("Space");
  await keyboard.press("ArrowRight");
  expect(await playground.texts(".tint-next")).toEqual(["spare = list(mine)"]);
});

test("the licences that the page links to are there", async () => {
  const { page } = await open();
  const texts = await page
    .locator("footer a")
    .evaluateAll((links) => Promise.all(links.map(async ({ href }) => (await fetch(href)).text())));
  expect(texts).toEqual([
    expect.stringContaining("PYTHON SOFTWARE FOUNDATION"),
    expect.stringContaining("@codemirror/view"),
  ]);
});
