// Writes the tables of the East Asian encodings: Node's decoders, corrected where CPython follows other standards.
import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeIfStale } from "./write-if-stale.js";

const hex = (digits) => Number.parseInt(digits, 16);

/** The numbers in a list such as `"40-7e 80"`. */
function numbers(list) {
  return list.split(/\s+/).flatMap((range) => {
    const [first, last = first] = range.split("-").map(hex);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** The pairs in a list such as `"a1a4:30fb a1aa:2015"`. */
const pairs = (list) => list.split(/\s+/).map((pair) => pair.split(":").map(hex));

/** Every sequence with one byte from each list, as a big-endian number. */
function sequences(...lists) {
  return lists.map(numbers).reduce((heads, bytes) => heads.flatMap((head) => bytes.map((byte) => head * 256 + byte)));
}

/** Pairs of a sequence and its code point, for those that Node can decode. */
function decoded(label, candidates) {
  const decoder = new TextDecoder(label);
  return candidates.flatMap((sequence) => {
    const text = decoder.decode(Buffer.from(sequence.toString(16), "hex"));
    return text.length === 1 && text !== "\ufffd" ? [[sequence, text.charCodeAt(0)]] : [];
  });
}

const corrected = (entries, list) => [...new Map([...entries, ...pairs(list)])];
const withoutPrivateUse = (entries) => entries.filter(([, code]) => code < 0xe000 || code > 0xf8ff);
const laidOut = (places, codes) => codes.map((code, i) => [places[i], code]);

function without(entries, list) {
  const unwanted = new Set(numbers(list));
  return entries.filter(([sequence]) => !unwanted.has(sequence));
}

/** The edition of 2000. Later ones moved these sequences out of the private use area. */
const GB18030_2000 = `a3a0:e5e5 a6d9:e78d a6da:e78e a6db:e78f a6dc:e790 a6dd:e791 a6de:e792 a6df:e793 a6ec:e794
  a6ed:e795 a6f3:e796 a8bc:e7c7 fe59:e81e fe61:e826 fe66:e82b fe67:e82c fe6d:e832 fe7e:e843 fe90:e854 fea0:e864`;

const chinese = () => corrected(decoded("gb18030", sequences("81-fe", "40-7e 80-fe")), GB18030_2000);

function gb2312() {
  const core = withoutPrivateUse(chinese()).filter(([pair]) => pair > 0xa100 && pair < 0xf800 && pair % 256 > 0xa0);
  return { entries: corrected(without(core, "a2a1-a2aa a2e3 a6d9-a6f5 a8bb-a8c0"), "a1a4:30fb a1aa:2015") };
}

const gbk = () => ({ entries: without(withoutPrivateUse(chinese()), "a2e3 a8bf a989-a995 fe50-fea0") });

function gb18030() {
  const long = decoded("gb18030", sequences("81-84", "30-39", "81-fe", "30-39"));
  return { entries: corrected([...chinese(), ...long], "8135f437:1e3f 8431a437:fffd") };
}

/** Kana, Cyrillic and circled numbers, which CPython puts from C6A1 on. */
const BIG5_EXTENSION =
  "30fe 309d-309e 3005 3041-3093 30a1-30f6 414-415 401 416-41c 423-435 451 436-44f 2460-2469 2474-247d";
const BIG5_SYMBOLS = `a145:2022 a14e:ff64 a1c2:203e a1e3:223c a1f2:2641 a1f3:2609 a244:a5 a246:a2 a247:a3`;
const BIG5_DUPLICATES = "a451:5341 a4ca:5345";

function cp950() {
  const places = sequences("a1-f9", "40-7e a1-fe");
  const standard = without(decoded("big5", places), "a3c0-a3e0 c6a1-c8fe");
  const extension = laidOut(places.slice(places.indexOf(0xc6a1)), numbers(BIG5_EXTENSION));
  return { entries: [...standard, ...extension], written: pairs(`${BIG5_SYMBOLS} ${BIG5_DUPLICATES}`) };
}

function big5() {
  const solidi = "a241:ff0f a242:ff3c";
  const entries = corrected(without(cp950().entries, "a3e1 f9d6-f9fe"), `${BIG5_SYMBOLS} ${solidi}`);
  return { entries, written: pairs(`${solidi} ${BIG5_DUPLICATES}`) };
}

const JIS_SYMBOLS = "8160:301c 8161:2016 817c:2212 8191:a2 8192:a3 81ca:ac";
const JIS_ROMAN = "5c:a5 7e:203e";

const japanese = () => decoded("shift_jis", [...numbers("a1-df"), ...sequences("81-9f e0-fc", "40-7e 80-fc")]);

const cp932 = () => ({
  entries: corrected(japanese(), "80:80 a0:f8f0 fd:f8f1 fe:f8f2 ff:f8f3"),
  written: pairs(JIS_SYMBOLS),
});

const shiftJis = () => ({
  entries: corrected(without(japanese(), "8740-879c ed40-fcfc"), JIS_SYMBOLS),
  written: pairs(JIS_ROMAN),
});

function eucJp() {
  const places = [
    ...sequences("8e", "a1-df"),
    ...sequences("a1-a8 b0-f4", "a1-fe"),
    ...sequences("8f", "a1-ed", "a1-fe"),
  ];
  const symbols = "a1c1:301c a1c2:2016 a1dd:2212 a1f1:a2 a1f2:a3 a2cc:ac 8fa2b7:7e";
  return { entries: corrected(withoutPrivateUse(decoded("euc-jp", places)), symbols), written: pairs(JIS_ROMAN) };
}

const korean = () => corrected(withoutPrivateUse(decoded("euc-kr", sequences("a1-fe", "a1-fe"))), "a2e6:20ac a2e7:ae");

const eucKr = () => ({ entries: without(korean(), "a4d4"), written: pairs("a4d4:3164") });

/** The syllables that EUC-KR lacks go, in order, into the sequences that it leaves free. */
function cp949() {
  const entries = korean();
  const present = new Set(entries.map(([, code]) => code));
  const free = [...sequences("81-a0", "41-5a 61-7a 81-fe"), ...sequences("a1-c6", "41-5a 61-7a 81-a0")];
  const absent = numbers("ac00-d7a3").filter((code) => !present.has(code));
  return { entries: [...entries, ...laidOut(free, absent)] };
}

/** Johab has five bits for each of a syllable's three letters. The first number in each list stands for no letter. */
const JOHAB_LETTERS = ["1-14", "2-7 a-f 12-17 1a-1d", "1-11 13-1d"].map(numbers);
const INITIALS = "3131-3132 3134 3137-3139 3141-3143 3145-314e";
const FINALS = "3131-3137 3139-3142 3144-3148 314a-314e";

/** Two rows of EUC-KR's symbols or Chinese characters share a first byte. */
function johabPlace(sequence) {
  const row = (sequence >> 8) - (sequence < 0xb000 ? 0xa1 : 0xbc);
  const cell = (row % 2) * 94 + (sequence % 256) - 0xa1;
  return (0xd9 + (row >> 1)) * 256 + cell + (cell < 0x4e ? 0x31 : 0x43);
}

function johab() {
  const [[noInitial, ...initials], [noVowel, ...vowels], [noFinal, ...finals]] = JOHAB_LETTERS;
  const spelt = (...letters) =>
    letters.reduce((heads, parts) => heads.flatMap((head) => parts.map((part) => head * 32 + part)), [1]);
  const loneInitials = laidOut(spelt(initials, [noVowel], [noFinal]), numbers(INITIALS));
  const hangul = [
    ...laidOut(spelt(initials, vowels, [noFinal, ...finals]), numbers("ac00-d7a3")),
    ...laidOut(spelt([noInitial], vowels, [noFinal]), numbers("314f-3163")),
    ...laidOut(spelt([noInitial], [noVowel], finals), numbers(FINALS)),
  ];
  const others = without(korean(), "a4a1-a4d3 b0a1-c9fe").map(([sequence, code]) => [johabPlace(sequence), code]);
  const entries = [...hangul, ...loneInitials, ...others, ...pairs("8441:3000")];
  return { entries, written: [...loneInitials, ...pairs("d931:3000")] };
}

/** Each with the checksum of the table that agrees with CPython 3.13. */
const ENCODINGS = {
  gb2312: [gb2312, "08bf66e68949"],
  gbk: [gbk, "b1232ea136c1"],
  gb18030: [gb18030, "de7a7858787f"],
  big5: [big5, "79c7c1646336"],
  cp950: [cp950, "9b4d2e6ddd57"],
  shift_jis: [shiftJis, "426332829a19"],
  cp932: [cp932, "2061c69d5be0"],
  euc_jp: [eucJp, "739eb2c38ebb"],
  euc_kr: [eucKr, "9eb1a1fd76c5"],
  cp949: [cp949, "345afbcf0dff"],
  johab: [johab, "72e1d4ee70b7"],
};

/** `runs` holds a sequence, then the characters of it and those that follow. `written` overrides how some are encoded. */
function serialise({ entries, written = [] }) {
  const runs = [];
  for (const [sequence, code] of entries.toSorted((a, b) => a[0] - b[0])) {
    const last = runs.at(-1);
    if (last !== undefined && last[0] + last[1].length === sequence) last[1] += String.fromCharCode(code);
    else runs.push([sequence, String.fromCharCode(code)]);
  }
  return JSON.stringify({ runs, written });
}

/** Another Node may decode differently. The encoding is then left empty, since that is better than a wrong one. */
function tableText(name) {
  const [makeTable, checksum] = ENCODINGS[name];
  const text = process.versions.icu === undefined ? "" : serialise(makeTable());
  const actual = createHash("sha1").update(text).digest("hex").slice(0, 12);
  if (actual === checksum) return text;
  console.warn(`The ${name} encoding is left out: this Node's table (${actual}) does not give CPython's.`);
  return "";
}

export async function buildEastAsian(outputFolder) {
  const folder = join(outputFolder, "codecs");
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(ENCODINGS)) {
    await writeIfStale(join(folder, `${name}.json`), import.meta.url, () => tableText(name));
  }
}
