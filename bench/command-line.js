/** The options and the rows of the commands in this folder. */
import { parseArgs } from "node:util";

export function refuse(message) {
  console.error(message);
  process.exit(2);
}

function valuesFor(defaults) {
  const declare = ([name, value]) => [name, { type: typeof value === "boolean" ? "boolean" : "string" }];
  try {
    return parseArgs({ options: Object.fromEntries(Object.entries(defaults).map(declare)) }).values;
  } catch (error) {
    const names = Object.keys(defaults).map((name) => `--${name}`);
    refuse(`${error.message}\nThe options are ${names.join(", ")}.`);
  }
}

/** Each option has the type of its default, and a number must be positive. */
export function readOptions(defaults) {
  const options = { ...defaults, ...valuesFor(defaults) };
  for (const name of Object.keys(defaults).filter((name) => typeof defaults[name] === "number")) {
    options[name] = Number(options[name]);
    if (!(options[name] > 0)) refuse(`--${name} takes a positive number.`);
  }
  return options;
}

export function printRow(name, cells) {
  console.log(name.padEnd(20) + cells.map((cell) => ` ${cell.padStart(10)}`).join(""));
}

export const timeAndMemory = ({ failure, seconds, megabytes }) =>
  failure ? ["-", "-"] : [`${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`];
