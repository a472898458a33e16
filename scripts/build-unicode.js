// Writes the Unicode 15.1 tables that `src/types/str` reads. Node's own tables follow a newer Unicode than Python 3.13.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { buildCharacterDatabase } from "./build-character-database.js";
import { writeIfStale } from "./write-if-stale.js";

const CODE_POINTS = 0x110000;

/** The data package has no Numeric_Type, so these are listed: digits that are not decimal, and numeric ideographs. */
const OTHER_DIGITS = `b2-b3 b9 1369-1371 19da 2070 2074-2079 2080-2089 2460-2468 2474-247c 2488-2490 24ea 24f5-24fd 24ff
  2776-277e 2780-2788 278a-2792 10a40-10a43 10e60-10e68 11052-1105a 1f100-1f10a`;
const NUMERIC_IDEOGRAPHS = `3405 3483 382a 3b4d 4e00 4e03 4e07 4e09 4e24 4e5d 4e8c 4e94 4e96 4eac 4ebf-4ec0 4edf 4ee8
  4f0d 4f70 4fe9 5006 5104 5146 5169 516b 516d 5341 5343-5345 534c 53c1-53c4 56db 58f1 58f9 5e7a 5efe-5eff 5f0c-5f0e
  5f10 62d0 62fe 634c 67d2 6d1e 6f06 7396 767e 7695 79ed 8086 842c 8cae 8cb3 8d30 920e 94a9 9621 9646 964c 9678 96f6
  f96b f973 f978 f9b2 f9d1 f9d3 f9fd 20001 20064 200e2 20121 2092a 20983 2098c 2099c 20aea 20afd 20b19 22390 22998
  23b1b 2626d 2f890`;

const load = async (path) => (await import(`@unicode/unicode-15.1.0/${path}.mjs`)).default;
const category = (name) => load(`General_Category/${name}/ranges`);
const property = (name) => load(`Binary_Property/${name}/ranges`);
const mapping = (path) => load(`${path}/code-points`);

function listedRanges(list) {
  return list.split(/\s+/).map((range) => {
    const [first, last = first] = range.split("-").map((digits) => Number.parseInt(digits, 16));
    return { begin: first, end: last + 1 };
  });
}

/** The ranges of each property, in the order of the bits in `src/types/str/unicode-data.ts`. */
async function propertyRanges() {
  const decimals = await category("Decimal_Number");
  const visible = await Promise.all(["Letter", "Mark", "Number", "Punctuation", "Symbol"].map(category));
  return [
    await category("Letter"),
    decimals,
    [...decimals, ...listedRanges(OTHER_DIGITS)],
    [...(await category("Number")), ...listedRanges(NUMERIC_IDEOGRAPHS)],
    await property("Lowercase"),
    await property("Uppercase"),
    await category("Titlecase_Letter"),
    await property("Case_Ignorable"),
    [...visible.flat(), ...listedRanges("20")],
    await property("XID_Start"),
    await property("XID_Continue"),
  ];
}

/** Pairs of numbers: the length of a run of code points, then the bits that they share. */
async function properties() {
  const bits = new Uint16Array(CODE_POINTS);
  for (const [bit, ranges] of (await propertyRanges()).entries()) {
    for (const { begin, end } of ranges) for (let code = begin; code < end; code++) bits[code] |= 1 << bit;
  }
  const runs = [];
  for (let start = 0, code = 1; code <= CODE_POINTS; code++) {
    if (bits[code] === bits[start]) continue;
    runs.push(code - start, bits[start]);
    start = code;
  }
  return JSON.stringify(runs);
}

/** For each kind of mapping, rows of a code point and what it becomes. */
async function cases() {
  const rows = async (...paths) => {
    const merged = new Map((await Promise.all(paths.map(mapping))).flatMap((map) => [...map]));
    return [...merged].map((entry) => entry.flat());
  };
  return JSON.stringify({
    lower: await rows("Simple_Case_Mapping/Lowercase", "Special_Casing/Lowercase"),
    upper: await rows("Simple_Case_Mapping/Uppercase", "Special_Casing/Uppercase"),
    title: await rows("Simple_Case_Mapping/Uppercase", "Simple_Case_Mapping/Titlecase", "Special_Casing/Titlecase"),
    fold: await rows("Case_Folding/C", "Case_Folding/F"),
  });
}

/** Lines of `;code;NAME`, or `,code;ALIAS`. Unified ideographs are named by rule, and Python names no Tangut ones. */
async function names() {
  const lines = [];
  for (const [code, name] of await load("Names/index")) {
    if (!/^(CJK UNIFIED|TANGUT) IDEOGRAPH-/.test(name)) lines.push(`;${code.toString(16)};${name}`);
  }
  for (const kind of ["Abbreviation", "Alternate", "Control", "Correction", "Figment"]) {
    for (const [code, aliases] of Object.entries(await load(`Names/${kind}/index`))) {
      for (const alias of aliases) lines.push(`,${Number(code).toString(16)};${alias}`);
    }
  }
  const ideographs = (await property("Unified_Ideograph")).filter(({ begin }) => begin < 0xf900 || begin > 0xffff);
  return `${JSON.stringify(ideographs.map(({ begin, end }) => [begin, end]))}\n${lines.join("\n")}\n`;
}

export async function buildUnicode(outputFolder) {
  const folder = join(outputFolder, "unicode");
  mkdirSync(folder, { recursive: true });
  await writeIfStale(join(folder, "properties.json"), import.meta.url, properties);
  await writeIfStale(join(folder, "cases.json"), import.meta.url, cases);
  await writeIfStale(join(folder, "names.txt"), import.meta.url, names);
  await buildCharacterDatabase(folder);
}
