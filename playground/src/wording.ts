/** Phrases that several parts of the page use. */

import type { ProgramError } from "amphis";
import { type Child, element } from "./dom.ts";

/** A sentence in which code stands between backticks. */
export function sentence(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function errorText({ type, message }: Pick<ProgramError, "type" | "message">): string {
  return message === "" ? type : `${type}: ${message}`;
}
