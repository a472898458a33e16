/** Reports go straight to the host, since the program may have replaced or closed its own streams. */
import { type Host, isFailure } from "../hosts/host.ts";
import { colourPreference } from "../tracebacks/colours.ts";
import type { Style } from "./style.ts";

const WIDEST = 100;
const NARROWEST = 40;

export function writeAll(host: Host, descriptor: number, text: string): void {
  let rest = new TextEncoder().encode(text);
  while (rest.length > 0) {
    const count = host.write(descriptor, rest);
    if (isFailure(count)) return;
    rest = rest.subarray(count);
  }
}

/** What suits a stream, which by default is standard error. */
export function styleFor(host: Host, descriptor = 2): Style {
  const size = host.terminalSize?.(descriptor);
  const columns = size === undefined || isFailure(size) ? WIDEST : size.columns || WIDEST;
  return {
    hasColour: colourPreference(host.environment()) ?? host.isTerminal(descriptor),
    width: Math.max(NARROWEST, Math.min(columns, WIDEST)),
  };
}
