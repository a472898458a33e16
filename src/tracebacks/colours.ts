const CODES = { place: "35", heading: "1;35", fault: "1;31", operand: "31" };

/** Gives text the colour of its role, if colour is wanted. */
export type Painter = (role: keyof typeof CODES, text: string) => string;

export const plain: Painter = (_role, text) => text;
export const coloured: Painter = (role, text) => `\x1b[${CODES[role]}m${text}\x1b[0m`;

/** What the environment says about colour, or undefined if it leaves that to whether the stream is a terminal. */
export function colourPreference(variables: Readonly<Record<string, string>>): boolean | undefined {
  if (variables.PYTHON_COLORS === "0" || variables.PYTHON_COLORS === "1") return variables.PYTHON_COLORS === "1";
  if ("NO_COLOR" in variables) return false;
  if ("FORCE_COLOR" in variables) return true;
  return variables.TERM === "dumb" ? false : undefined;
}
