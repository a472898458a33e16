/** Explain, Step through and Compare. */
import { describe, expect, test } from "vitest";
import { eventually, usePlayground } from "./driver.js";

const open = usePlayground();

async function openOn(source, view, dialect) {
  const playground = await open();
  await playground.write(source, dialect);
  await playground.view(view);
  return playground;
}

describe("Explain", () => {
  const SORTED = "count = 2 + 3\nnames = ['b', 'a'].sort()\nprint(len(names))";

  test("underlines a finding at its cause, until the program changes", async () => {
    const playground = await openOn(SORTED, "Explain");
    expect((await playground.texts(".cm-lintRange-warning")).join("")).toContain(".sort()");
    expect(await playground.texts(".finding")).toEqual([expect.stringMatching(/line 2.*None.*Fix:/)]);
    await playground.write("print(sorted('ba'))");
    await eventually(() => playground.texts(".cm-lintRange")).toEqual([]);
    await playground.press("Bring up to date");
    await playground.idle();
    expect(await playground.status()).toBe("No likely mistakes");
  });

  test("opens the steps of a line that is clicked, or that the cursor moves to", async () => {
    const playground = await openOn(SORTED, "Explain");
    await playground.page.locator(".cm-line").first().click();
    await eventually(() => playground.texts(".step")).toContain("2 + 3 → 5");
    await playground.idle();
    await playground.page.keyboard.press("Control+End");
    await eventually(async () => (await playground.texts(".step")).join()).toMatch(/len\(names\) raised TypeError/);
    await playground.page.locator("summary.step").first().click();
    expect(await playground.texts(".step")).toHaveLength(1);
  });

  test("repeats the input of the last run, and can ask afresh", async () => {
    const playground = await open();
    await playground.start("age = input('Age? ')\nprint(age + 1)");
    await playground.answer("41");
    await playground.idle();
    await playground.view("Explain");
    expect((await playground.texts(".finding")).join()).toContain("'41'");
    await playground.press("Type other input");
    await playground.answer("7");
    await playground.idle();
    expect((await playground.texts(".finding")).join()).toContain("'7'");
  });

  test("can be stopped", async () => {
    const playground = await open();
    await playground.write("print('begun')\nwhile True: pass");
    await playground.openTab("Explain");
    await eventually(() => playground.output()).toBe("begun\n");
    await playground.press("Stop");
    await playground.button("Explain this program").waitFor();
    expect(await playground.status()).toBe("Stopped");
  });
});

describe("Step through", () => {
  /** For each arrow, the text of the row in which it starts and that of the box which its head touches. */
  const arrowsOf = ({ page }) =>
    page.evaluate(async () => {
      // A change of size has the arrows drawn anew, in the next frame.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return [...document.querySelectorAll(".arrows [data-to]")].map(({ children: [line, head] }) => {
        const under = (path, selector, reach) => {
          const { x, y } = path.getPointAtLength(0).matrixTransform(path.getScreenCTM());
          const found = [-reach, reach].map((shift) => document.elementFromPoint(x + shift, y)?.closest(selector));
          return found.find(Boolean);
        };
        return `${under(line, "tr, li", 0).firstChild.textContent} → ${under(head, ".box", 4).firstChild.textContent}`;
      });
    });

  test("goes forwards and backwards, and shows two names for one list", async () => {
    const playground = await openOn("a = [1]\nb = a\nc = a[:]\nprint(a)\nb.append(2)", "Step through");
    expect([await playground.texts(".tint-next"), await arrowsOf(playground)]).toEqual([["a = [1]"], []]);
    await playground.press("Last step");
    expect(await arrowsOf(playground)).toEqual(["a → list #1", "b → list #1", "c → list #2"]);
    expect([await playground.texts(".changed .value"), await playground.output()]).toEqual([["2"], "[1]\n"]);
    for (const key of ["ArrowLeft", "ArrowLeft", "ArrowLeft"]) await playground.page.keyboard.press(key);
    expect([await playground.texts(".tint-next"), await playground.output()]).toEqual([["c = a[:]"], ""]);
    await playground.press("Step back");
    expect(await arrowsOf(playground)).toEqual(["a → list #1"]);
    await playground.press("Step forward");
    expect(await playground.texts(".counter")).toEqual(["3 of 6"]);
  });

  test("draws frames, dicts, sets and objects, even in a cycle", async () => {
    const source = "class C: pass\ndef f(o):\n    o.d = {'s': {1}, 'o': o}\n    return 7\nf(C())";
    const playground = await openOn(source, "Step through");
    await playground.press("Last step");
    await playground.press("Step back");
    expect(await playground.texts(".narration")).toEqual(["f returns 7."]);
    expect(await playground.texts(".frame h3")).toEqual(["Global names", "f"]);
    expect(await arrowsOf(playground)).toEqual([
      "C → class C #1",
      "o → C #2",
      "d → dict #3",
      "'s' → set #4",
      "'o' → C #2",
    ]);
  });

  test("shades the cells that a mask picked", async () => {
    const playground = await open();
    await playground.pickExample("A mask on an array");
    await playground.press("Step through this program");
    await playground.press("Last step");
    await playground.press("Step back");
    const picked = "0 (picked)";
    expect(await playground.texts(".grid tbody td")).toEqual(["3", picked, "2", picked, "5", picked]);
    const colours = await playground.page
      .locator(".grid tbody td")
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).backgroundColor));
    expect(colours[1]).not.toBe(colours[0]);
    expect(await playground.texts(".mask")).toEqual(["mask x < 2"]);
  });

  test("says that it cut a long run and a large value", async () => {
    const playground = await openOn("big = list(range(500))\nwhile True: pass", "Step through");
    await playground.page.getByRole("slider").fill("1000");
    expect(await playground.texts(".cut")).toEqual([
      expect.stringMatching(/first 1,000 steps/),
      expect.stringMatching(/too large/),
    ]);
    expect(await playground.texts(".omitted")).toEqual(["450 more not shown"]);
  });

  test("shows a syntax error instead of steps", async () => {
    const playground = await openOn("x = (", "Step through");
    expect(await playground.texts(".error-line")).toEqual(["SyntaxError: '(' was never closed (line 1)"]);
  });
});

describe("Compare", () => {
  test("shows both outputs side by side, and the line where they part", async () => {
    const playground = await openOn("print 'same'\nhalf = 7 / 2\nprint(half)", "Compare");
    expect(await playground.texts(".verdict")).toEqual(["2.7 and 3.13 part at line 2"]);
    expect(await playground.texts(".printed")).toEqual(["same\n3\n", "same\n3.5\n"]);
    expect(await playground.texts(".parting")).toEqual(["3\n", "3.5\n"]);
    expect(await playground.texts(".tint-parting")).toEqual(["half = 7 / 2"]);
    expect(await playground.texts(".rewrites li")).toEqual([expect.stringMatching(/^line 1.*print/)]);
    const [left, right] = await Promise.all(
      (await playground.panel.getByRole("log").all()).map((log) => log.boundingBox()),
    );
    expect([left.y === right.y, left.x + left.width < right.x]).toEqual([true, true]);
  });

  test("keeps the line where long outputs part in sight", async () => {
    const playground = await openOn("for n in range(12000):\n    print(n if n != 6000 else 1 / 2)", "Compare");
    expect(await playground.texts(".parting")).toEqual(["0\n", "0.5\n"]);
    const { x, y } = await playground.page.locator(".parting").first().boundingBox();
    expect(await playground.page.evaluate((at) => document.elementFromPoint(...at).className, [x + 4, y + 8])).toBe(
      "parting",
    );
  });

  test("asks once for the input of both runs, and says when they are the same", async () => {
    const playground = await open();
    await playground.write("print(int(input('Number? ')) * 2)");
    await playground.openTab("Compare");
    await playground.answerField.waitFor();
    expect(await playground.output()).toBe("Number? ");
    await playground.answer("21");
    await playground.idle();
    expect(await playground.texts(".verdict")).toEqual(["2.7 and 3.13 behave the same"]);
    expect(await playground.texts(".printed")).toEqual(["Number? 42\n", "Number? 42\n"]);
  });

  test("says so if neither can run it", async () => {
    const playground = await openOn("x = (", "Compare");
    expect(await playground.panel.textContent()).toMatch(/either version.*SyntaxError/);
  });
});
