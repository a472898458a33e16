/** Where programs come from and where they go: the gallery, files, drafts and links. */
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { DRAFT_1, LINK_1, SAMPLE_SOURCE } from "../../playground/samples.js";
import { eventually, usePlayground } from "./driver.js";

const open = usePlayground();

const problemOf = (playground) => playground.page.getByRole("alert").textContent();
const visitAgain = (playground, fragment) => open({ context: playground.page.context(), fragment });
const storing = (text) => `localStorage.setItem("amphis.draft.stored", ${JSON.stringify(text)})`;

test("an example opens in its dialect, and leaves the draft among the drafts", async () => {
  const playground = await open();
  await playground.write("mine = 1");
  await playground.pickExample("A mask on a list 2.7");
  expect([await playground.dialect(), await playground.run()]).toEqual(["2.7", "[0, 1, 2]\n"]);
  await playground.reload();
  expect(await playground.source()).toContain("x[x < 2] = 0");
  await playground.press("Drafts");
  await playground.page.getByRole("button", { name: "mine = 1" }).click();
  expect([await playground.dialect(), await playground.source()]).toEqual(["3.13", "mine = 1"]);
});

describe("a file", () => {
  const SOURCE = 'if True:\n\tprint("Zoë")\n';
  const latin1 = (text) => Buffer.from(text, "latin1");
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

  test("is saved as it was opened", async () => {
    const playground = await open();
    await playground.pickFile("mi lección.py", SOURCE);
    await eventually(() => playground.source()).toBe(SOURCE);
    const [download] = await Promise.all([playground.page.waitForEvent("download"), playground.press("Save")]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
      "mi lección.py",
      SOURCE,
    ]);
  });

  test("can be dropped on the editor", async () => {
    const playground = await open();
    const dataTransfer = await playground.page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["print(1)"], "dropped.py"));
      return transfer;
    });
    await playground.page.dispatchEvent(".cm-content", "drop", { dataTransfer });
    await eventually(() => playground.source()).toBe("print(1)");
  });

  test("is read however an editor saved it", async () => {
    const playground = await open();
    const forms = {
      "mark.py": `\ufeff${SOURCE}`,
      "crlf.py": SOURCE.replaceAll("\n", "\r\n"),
      "cr.py": SOURCE.replaceAll("\n", "\r"),
      "utf-16-le.py": utf16(SOURCE),
      "utf-16-be.py": utf16(SOURCE).swap16(),
      "latin-1.py": latin1(`#!/usr/bin/python\n# -*- coding: Latin-1 -*-\n${SOURCE}`),
      "cp437.py": latin1(`# coding=cp437\n${SOURCE.replace("ë", "\x89")}`),
    };
    for (const [name, content] of Object.entries(forms)) {
      await playground.pickFile(name, content);
      await playground.page.getByRole("heading", { name }).waitFor();
      expect(await playground.run(), name).toBe("Zoë\n");
    }
    expect((await playground.texts(".notice p")).join()).toMatch(/was in cp437.*now in UTF-8/);
  });

  test("that cannot be read is refused with the cause, and nothing is lost", async () => {
    const playground = await open();
    await playground.write("mine = 1");
    for (const [content, cause] of [
      [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /null bytes/],
      ["#".repeat(1_000_001), /larger than 1 MB/],
      ["# coding: klingon\n", /unknown encoding: klingon/],
      [latin1(SOURCE), /line 2 is not UTF-8/],
    ]) {
      await playground.pickFile("bad.py", content);
      await eventually(() => problemOf(playground)).toMatch(cause);
      expect(await playground.source()).toBe("mine = 1");
    }
    await playground.press("Open it as Windows-1252");
    await eventually(() => playground.source()).toBe(SOURCE);
  });

  test("that is pasted with an untrue coding line gets a warning and a cure", async () => {
    const playground = await open();
    await playground.write(`# coding: latin-1\n${SOURCE}`);
    expect(await problemOf(playground)).toMatch(/says latin-1/);
    await playground.press("Make it say utf-8");
    expect(await playground.run()).toBe("Zoë\n");
  });
});

describe("a draft", () => {
  test("is found again after a reload, and on the next visit", async () => {
    const playground = await open();
    await playground.write("print 'kept'", "2.7");
    await playground.reload();
    for (const visit of [playground, await visitAgain(playground)]) {
      expect([await visit.dialect(), await visit.source()]).toEqual(["2.7", "print 'kept'"]);
    }
  });

  test("that version 1 stored still opens", async () => {
    const playground = await open({ prepare: storing(DRAFT_1) });
    expect([await playground.source(), await playground.run()]).toEqual([SAMPLE_SOURCE, "Zoë 🐍 3\n"]);
  });

  test("of a later version is reported and left alone", async () => {
    const playground = await open({ prepare: storing('{"version":2}') });
    expect(await problemOf(playground)).toMatch(/newer version/);
    await playground.write("x = 1");
    expect((await playground.storedDrafts())["amphis.draft.stored"]).toBe('{"version":2}');
  });

  test("that two tabs change is kept both ways", async () => {
    const first = await open();
    await first.write("start");
    const second = await visitAgain(first);
    await second.write("second");
    await eventually(async () => Object.values(await first.storedDrafts()).join()).toContain("second");
    await first.write("first");
    const sources = Object.values(await first.storedDrafts()).map((text) => JSON.parse(text).source);
    expect(sources.sort()).toEqual(["first", "second"]);
  });

  test("can be deleted, and brought back", async () => {
    const playground = await open({ prepare: storing(DRAFT_1) });
    await playground.press("Drafts");
    await playground.press("Delete lección.py");
    expect(await playground.storedDrafts()).toEqual({});
    await playground.press("Undo");
    expect(Object.values(await playground.storedDrafts())).toEqual([DRAFT_1]);
    await playground.press("New program");
    expect(await playground.source()).toBe("");
  });

  test("that cannot be stored is said to be so, and the page still works", async () => {
    const prepare = () => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("refused") });
    const playground = await open({ prepare });
    expect(await playground.run("print(1)")).toBe("1\n");
    expect(await problemOf(playground)).toMatch(/Use Save/);
  });
});

describe("a link", () => {
  test("carries the program and its dialect to someone else, and does not run", async () => {
    const sender = await open({ permissions: ["clipboard-read", "clipboard-write"] });
    await sender.write("print 'shared', 1 / 2", "2.7");
    await sender.press("Share");
    await sender.press("Copy link");
    await sender.page.getByText("Copied.").waitFor();
    const link = await sender.page.evaluate(() => navigator.clipboard.readText());
    expect(link.split("#")[0]).toBe(sender.page.url());
    const receiver = await open({ fragment: new URL(link).hash });
    expect([await receiver.dialect(), await receiver.source()]).toEqual(["2.7", "print 'shared', 1 / 2"]);
    expect([await receiver.output(), receiver.page.workers()]).toEqual(["", []]);
    expect(await receiver.run()).toBe("shared 0\n");
  });

  test("of version 1 opens, and overwrites no draft even when it is changed", async () => {
    const own = await open();
    await own.write("mine = 1");
    const stored = await own.storedDrafts();
    const shared = await visitAgain(own, `#${LINK_1}`);
    expect([await shared.source(), await shared.storedDrafts()]).toEqual([SAMPLE_SOURCE, stored]);
    await shared.write("changed = 2");
    await shared.reload();
    expect(await shared.source()).toBe("changed = 2");
    expect(await shared.storedDrafts()).toMatchObject(stored);
    expect(await (await visitAgain(own)).source()).toBe("mine = 1");
  });

  test("that is pasted into the address of an open page leads back to the draft", async () => {
    const playground = await open();
    await playground.write("mine = 1");
    await playground.view("Explain");
    await playground.page.goto(`${playground.page.url()}#${LINK_1}`);
    await eventually(() => playground.source()).toBe(SAMPLE_SOURCE);
    await playground.button("Explain this program").waitFor();
    await playground.press("Back to my draft");
    expect([await playground.source(), new URL(playground.page.url()).hash]).toEqual(["mine = 1", ""]);
  });

  test.each([
    ["is cut short", LINK_1.slice(0, -5), /damaged/],
    ["is from a later version", "v=2", /newer version/],
    ["unpacks to 50 MB", `v=1&python=3.13&code=${deflateSync(Buffer.alloc(5e7)).toString("base64url")}`, /1 MB/],
  ])("that %s gets a message, and the draft opens instead", async (_, fragment, message) => {
    const playground = await open({ fragment: `#${fragment}`, prepare: storing(DRAFT_1) });
    expect(await problemOf(playground)).toMatch(message);
    expect(await playground.source()).toBe(SAMPLE_SOURCE);
  });
});
