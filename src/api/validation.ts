/** Checks what callers pass, since a misspelt limit that was ignored would leave them unprotected. */
import type { Limits } from "./options.ts";

const DEFAULT_LIMITS = { seconds: 5, memoryMB: 256, outputBytes: 2 ** 20 };
/** Beyond these, V8 would give out first. */
const HIGHEST_LIMITS = { seconds: Number.POSITIVE_INFINITY, memoryMB: 8192, outputBytes: 2 ** 28 };
const LOWEST_LIMITS = { seconds: 0.001, memoryMB: 1, outputBytes: 0 };

export type HostFunction = (...args: unknown[]) => unknown;

type Check = readonly [test: (value: unknown) => boolean, expected: string];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Unlike `instanceof`, this knows the classes of another realm, such as a test runner's. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && classOf(value) === "Uint8Array";
}

export const isContent = (value: unknown): value is string | Uint8Array => typeof value === "string" || isBytes(value);
export const isFunction = (value: unknown): value is HostFunction => typeof value === "function";
const isFilePath = (path: unknown): boolean =>
  typeof path === "string" && !path.includes("\0") && !/(^|\/)\.{0,2}$/.test(path);
const OBJECT: Check = [isPlainObject, "a plain object"];
const BOOLEAN: Check = [(value) => typeof value === "boolean", "true or false"];

const CHECKS = {
  dialect: [(value) => value === "2.7" || value === "3.13", '"2.7" or "3.13"'],
  globals: OBJECT,
  keywords: OBJECT,
  limits: OBJECT,
  echo: BOOLEAN,
  timeline: BOOLEAN,
  filename: [isFilePath, "the path of a file"],
  stdin: [(value) => isContent(value) || isFunction(value), "a string, a Uint8Array or a function"],
  files: [
    (value) =>
      isPlainObject(value) && Object.entries(value).every(([path, data]) => isFilePath(path) && isContent(data)),
    "a plain object that maps the paths of files to strings or Uint8Arrays",
  ],
  onOutput: [isFunction, "a function"],
  signal: [(value) => typeof value === "object" && value !== null && "aborted" in value, "an AbortSignal"],
  line: [(value) => value === "last" || (Number.isInteger(value) && Number(value) > 0), 'a line number or "last"'],
} satisfies Record<string, Check>;

export type OptionName = keyof typeof CHECKS;
export const STREAM_OPTIONS: readonly OptionName[] = ["stdin", "files", "onOutput"];
export const SANDBOX_OPTIONS: readonly OptionName[] = ["limits", "signal"];

export function checkOptions(options: unknown, allowed: readonly OptionName[]): void {
  if (typeof options !== "object" || options === null) throw new TypeError("the options must be an object");
  for (const [given, value] of Object.entries(options)) {
    const name = allowed.find((candidate) => candidate === given);
    if (name === undefined) throw new TypeError(`unknown option "${given}": the options are ${allowed.join(", ")}`);
    const [test, expected] = CHECKS[name];
    if (value !== undefined && !test(value)) throw new TypeError(`${name} must be ${expected}`);
  }
}

export function checkText(subject: string, value: unknown): void {
  if (typeof value !== "string") throw new TypeError(`${subject} must be a string`);
}

/** Later limits override earlier ones. */
export function resolveLimits(...layers: (Limits | undefined)[]): Required<Limits> {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (name !== "seconds" && name !== "memoryMB" && name !== "outputBytes") {
      throw new TypeError(`unknown limit "${name}": the limits are ${Object.keys(limits).join(", ")}`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= LOWEST_LIMITS[name] && value <= HIGHEST_LIMITS[name])) {
      throw new RangeError(`limits.${name} must be a number from ${LOWEST_LIMITS[name]} to ${HIGHEST_LIMITS[name]}`);
    }
    limits[name] = value;
  }
  return limits;
}
