import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDraft, writeDraft } from "../../playground/src/programs/drafts.ts";
import { readLink, writeLink } from "../../playground/src/programs/links.ts";
import { MAX_BYTES } from "../../playground/src/programs/program.ts";
import { DRAFT_1, LINK_1, SAMPLE_SOURCE } from "./samples.js";

const DOCS = readFileSync(new URL("../../docs/playground.md", import.meta.url), "utf8");

const linkTo = (data) => `v=1&python=3.13&code=${deflateSync(data).toString("base64url")}`;

describe("a link", () => {
  test("of version 1 is still read, as is the one in the docs", async () => {
    expect(await readLink(LINK_1)).toEqual({ name: "main.py", dialect: "2.7", source: SAMPLE_SOURCE });
    expect(await readLink(DOCS.match(/^#(v=.*)$/m)[1])).toMatchObject({ dialect: "3.13", source: "print(1)" });
  });

  test("gives back any program, and has only characters that are safe in an address", async () => {
    const programs = fc.record({ dialect: fc.constantFrom("2.7", "3.13"), source: fc.string({ unit: "binary" }) });
    const comesBack = async ({ dialect, source }) => {
      const link = await writeLink({ dialect, source });
      expect(link).toMatch(/^v=1&python=[\d.]+&code=[-\w]+$/);
      expect(await readLink(link)).toMatchObject({ dialect, source });
    };
    const examples = [[{ dialect: "3.13", source: "\ufeff" }]];
    await fc.assert(fc.asyncProperty(programs, comesBack), { seed: 1, numRuns: 50, examples });
  });

  test("that is cut short anywhere is refused", async () => {
    for (let length = 0; length < LINK_1.length; length++) {
      await expect(readLink(LINK_1.slice(0, length))).rejects.toThrow(/damaged/);
    }
  });

  test("with one wrong character never gives another program", async () => {
    for (let at = LINK_1.indexOf("code="); at < LINK_1.length; at++) {
      const damaged = LINK_1.slice(0, at) + (LINK_1[at] === "A" ? "B" : "A") + LINK_1.slice(at + 1);
      const { source, message } = await readLink(damaged).catch((error) => error);
      if (source === undefined) expect(message).toMatch(/damaged/);
      else expect(source).toBe(SAMPLE_SOURCE);
    }
  });

  test("is refused for an unknown version, dialect or encoding", async () => {
    await expect(readLink("v=2&anything")).rejects.toThrow(/newer version/);
    await expect(readLink(LINK_1.replace("2.7", "4.0"))).rejects.toThrow(/damaged/);
    await expect(readLink(linkTo(Buffer.from([0xff])))).rejects.toThrow(/damaged/);
  });

  test("may hold 1 MB and no more", async () => {
    expect((await readLink(linkTo("#".repeat(MAX_BYTES)))).source).toHaveLength(MAX_BYTES);
    await expect(readLink(linkTo("#".repeat(MAX_BYTES + 1)))).rejects.toThrow(/more than 1 MB/);
    await expect(writeLink({ dialect: "3.13", source: "é".repeat(MAX_BYTES) })).rejects.toThrow(/Save it as a file/);
  });
});

describe("a draft", () => {
  test("of version 1 is still read and written, as is the one in the docs", () => {
    const draft = readDraft(DRAFT_1);
    expect(draft).toEqual({
      name: "lección.py",
      dialect: "2.7",
      source: SAMPLE_SOURCE,
      savedAt: 1798e9,
      fromLink: false,
    });
    expect(writeDraft(draft)).toBe(DRAFT_1);
    expect(readDraft(DOCS.match(/```json\n(.*?)```/s)[1])).toMatchObject({ source: "print(1)" });
  });

  test.each([
    ["cut short", DRAFT_1.slice(0, -1)],
    ["of another version", DRAFT_1.replace('"version":1', '"version":2')],
    ["in an unknown dialect", DRAFT_1.replace('"2.7"', '"4.0"')],
    ["without a source", DRAFT_1.replace('"source"', '"text"')],
    ["not an object", "null"],
  ])("that is %s is not read", (_, text) => {
    expect(readDraft(text)).toBeUndefined();
  });
});
