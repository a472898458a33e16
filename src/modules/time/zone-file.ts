/** Reads the system's compiled time zones, in the TZif format of version 2 or later. */
import { type Period, parseZoneRule, type Zone } from "./zone-rule.ts";

const HEADER_SIZE = 44;
const PERIOD_SIZE = 6;

/** Where the tables of one block of the file begin. The first block has 32-bit times, and the second 64-bit ones. */
function layOut(view: DataView, start: number, timeSize: number) {
  const [universal, standard, leaps, changeCount, periodCount, nameBytes] = [0, 1, 2, 3, 4, 5].map((field) =>
    view.getUint32(start + 20 + field * 4),
  );
  const times = start + HEADER_SIZE;
  const choices = times + changeCount * timeSize;
  const periods = choices + changeCount;
  const names = periods + periodCount * PERIOD_SIZE;
  const end = names + nameBytes + leaps * (timeSize + 4) + standard + universal;
  return { changeCount, periodCount, times, choices, periods, names, end };
}

function textAt(data: Uint8Array, start: number, terminator: number): string {
  return new TextDecoder("latin1").decode(data.subarray(start, data.indexOf(terminator, start)));
}

export function parseZoneFile(data: Uint8Array): Zone | undefined {
  if (data.length < HEADER_SIZE || !/^TZif[2-9]/.test(textAt(data, 0, 0))) return undefined;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const second = layOut(view, 0, 4).end;
  const block = second + HEADER_SIZE <= data.length ? layOut(view, second, 8) : undefined;
  if (block === undefined || block.end >= data.length || block.periodCount === 0) return undefined;
  const periods = Array.from({ length: block.periodCount }, (_, index): Period => {
    const at = block.periods + index * PERIOD_SIZE;
    return {
      offset: view.getInt32(at),
      isSummer: data[at + 4] !== 0,
      name: textAt(data, block.names + data[at + 5], 0),
    };
  });
  const changes = Array.from({ length: block.changeCount }, (_, index) => view.getBigInt64(block.times + index * 8));
  const future = parseZoneRule(textAt(data, block.end + 1, "\n".charCodeAt(0)));
  return (seconds) => {
    const latest = changes.findLastIndex((time) => time <= seconds);
    if (latest === changes.length - 1 && future !== undefined) return future(seconds);
    return periods[latest < 0 ? 0 : data[block.choices + latest]] ?? periods[0];
  };
}
