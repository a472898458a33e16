/** `strftime` in the C locale, with the GNU extensions. */
import { checkSize } from "../../runtime/limits.ts";
import { type CalendarTime, dayNumber, modulo } from "./calendar.ts";

export interface ZonedTime extends CalendarTime {
  readonly zoneName: string;
  /** Seconds east of Greenwich, or undefined if that is unknown. */
  readonly offset: number | undefined;
  epochSeconds(): number;
}

const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DIRECTIVE = /%([-_0^#]*)(\d*)([EO]?)(.?)/gsu;
/** The conversions that accept each modifier, which changes nothing in this locale. */
const MODIFIABLE: Record<string, RegExp> = { E: /[cCxXyYnpPrRstTuzZ%]/, O: /[^aAcDFxXY]/, "": /./ };

const SHORTHANDS: Record<string, string | undefined> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

export function offsetText(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + `${Math.floor(minutes / 60) * 100 + (minutes % 60)}`.padStart(4, "0");
}

/** An ISO week belongs to the year that has its Thursday. */
function isoWeek({ year, yearDay, weekday }: CalendarTime): { year: number; week: number } {
  const thursday = dayNumber(year, 1, yearDay - weekday + 3);
  const owner = [year + 1, year].find((candidate) => dayNumber(candidate, 1, 1) <= thursday) ?? year - 1;
  return { year: owner, week: Math.floor((thursday - dayNumber(owner, 1, 1)) / 7) + 1 };
}

function weekNumber(yearDay: number, daysIntoWeek: number): number {
  return Math.floor((yearDay + 6 - daysIntoWeek) / 7);
}

type NumberField = readonly [read: (time: ZonedTime) => number, digits: number, padding?: string];

const NUMBERS: Record<string, NumberField | undefined> = {
  C: [(time) => Math.floor(time.year / 100), 1],
  d: [(time) => time.day, 2],
  e: [(time) => time.day, 2, " "],
  g: [(time) => modulo(isoWeek(time).year, 100), 2],
  G: [(time) => isoWeek(time).year, 1],
  H: [(time) => time.hour, 2],
  I: [(time) => time.hour % 12 || 12, 2],
  j: [(time) => time.yearDay, 3],
  k: [(time) => time.hour, 2, " "],
  l: [(time) => time.hour % 12 || 12, 2, " "],
  m: [(time) => time.month, 2],
  M: [(time) => time.minute, 2],
  s: [(time) => time.epochSeconds(), 1, " "],
  S: [(time) => time.second, 2],
  u: [(time) => time.weekday + 1, 1],
  U: [(time) => weekNumber(time.yearDay, (time.weekday + 1) % 7), 2],
  V: [(time) => isoWeek(time).week, 2],
  w: [(time) => (time.weekday + 1) % 7, 1],
  W: [(time) => weekNumber(time.yearDay, time.weekday), 2],
  y: [(time) => modulo(time.year, 100), 2],
  Y: [(time) => time.year, 1],
};

const WORDS: Record<string, ((time: ZonedTime) => string) | undefined> = {
  a: (time) => WEEKDAYS[time.weekday].slice(0, 3),
  A: (time) => WEEKDAYS[time.weekday],
  b: (time) => MONTHS[time.month - 1].slice(0, 3),
  B: (time) => MONTHS[time.month - 1],
  h: (time) => MONTHS[time.month - 1].slice(0, 3),
  n: () => "\n",
  p: (time) => (time.hour < 12 ? "AM" : "PM"),
  P: (time) => (time.hour < 12 ? "am" : "pm"),
  t: () => "\t",
  z: (time) => (time.offset === undefined ? "" : offsetText(time.offset)),
  Z: (time) => time.zoneName,
  "%": () => "%",
};

function padNumber([read, digits, usual = "0"]: NumberField, time: ZonedTime, style: string, width: number): string {
  const value = read(time);
  if (style === "-") return `${value}`.padStart(width);
  const size = Math.max(digits, width);
  if (style === "_" || (style === "" && usual === " ")) return `${value}`.padStart(size);
  return value < 0 ? `-${`${-value}`.padStart(size - 1, "0")}` : `${value}`.padStart(size, "0");
}

function inCase(text: string, letter: string, flags: string): string {
  if (letter === "P" || (flags.includes("#") && "pZ".includes(letter))) return text.toLowerCase();
  return flags.includes("^") || (flags.includes("#") && "aAbBh".includes(letter)) ? text.toUpperCase() : text;
}

export function formatTime(format: string, time: ZonedTime): string {
  return format.replace(DIRECTIVE, (whole, flags: string, digits: string, modifier: string, given: string) => {
    const letter = MODIFIABLE[modifier].test(given) ? given : "?";
    const style = flags.replace(/[#^]/g, "").slice(-1);
    const width = Number(digits);
    checkSize(width);
    const number = NUMBERS[letter];
    if (number !== undefined) return padNumber(number, time, style, width);
    const shorthand = SHORTHANDS[letter];
    const text = shorthand === undefined ? (WORDS[letter]?.(time) ?? whole) : formatTime(shorthand, time);
    return inCase(text, letter, flags).padStart(width, style === "0" ? "0" : " ");
  });
}
