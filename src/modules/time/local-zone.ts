/** The local time zone, chosen by `TZ` as the C library chooses it. */

import { readRegularFile } from "../../imports/files.ts";
import { environmentVariable } from "../posix/environment.ts";
import { DAY, dayNumber, fromSeconds } from "./calendar.ts";
import { offsetText } from "./strftime.ts";
import { parseZoneFile } from "./zone-file.ts";
import { type Period, parseZoneRule, type Zone } from "./zone-rule.ts";

const UNIVERSAL: Period = { offset: 0, name: "UTC", isSummer: false };

function zoneInFile(path: string): Zone | undefined {
  const data = readRegularFile(path);
  return data === undefined ? undefined : parseZoneFile(data);
}

function offsetByJavaScript(seconds: number): number {
  return Math.round(new Date(seconds * 1000).getTimezoneOffset() * -60) || 0;
}

/** For a system that has no files of zones. JavaScript knows the offsets but not their names. */
function periodByJavaScript(seconds: number): Period {
  const offset = offsetByJavaScript(seconds);
  const { year } = fromSeconds(seconds);
  const isSummer = [1, 7].some((month) => offsetByJavaScript(dayNumber(year, month, 1) * DAY) < offset);
  return offset === 0 && !isSummer ? UNIVERSAL : { offset, name: offsetText(offset), isSummer };
}

function findZone(): Zone {
  const name = environmentVariable("TZ")?.replace(/^:/, "");
  if (name === undefined) return zoneInFile("/etc/localtime") ?? periodByJavaScript;
  const path = name.startsWith("/") ? name : `${environmentVariable("TZDIR") ?? "/usr/share/zoneinfo"}/${name}`;
  return zoneInFile(path) ?? parseZoneRule(name) ?? (() => UNIVERSAL);
}

const local: { zone?: Zone } = {};

export function localPeriod(seconds: number): Period {
  local.zone ??= findZone();
  return local.zone(seconds);
}

export function forgetLocalZone(): void {
  local.zone = undefined;
}

/** The moment at which local clocks show a time. `summer` is positive, 0, or negative for "whichever applies". */
export function momentOf(clockSeconds: number, summer: number): number {
  const [before, after] = [localPeriod(clockSeconds - DAY), localPeriod(clockSeconds + DAY)];
  const fitting = [before, after].find(({ offset }) => localPeriod(clockSeconds - offset).offset === offset) ?? before;
  if (summer < 0 || fitting.isSummer === summer > 0) return clockSeconds - fitting.offset;
  for (let weeks = 1; weeks <= 104; weeks++) {
    const nearby = [-weeks, weeks].map((step) => localPeriod(clockSeconds + step * 7 * DAY));
    const wanted = nearby.find(({ isSummer }) => isSummer === summer > 0);
    if (wanted !== undefined) return clockSeconds - wanted.offset;
  }
  return clockSeconds - fitting.offset - (summer > 0 ? 3600 : -3600);
}
