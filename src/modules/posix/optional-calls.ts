/** The calls that a host may lack. Each then fails as an unknown system call does. */

import type { Outcome } from "../../hosts/host.ts";
import { isFailure } from "../../hosts/host.ts";
import { host } from "../io/host-calls.ts";

export const NOT_SUPPORTED = { failure: "ENOSYS" };

export function makeLink(source: string, target: string): Outcome {
  const current = host();
  return current.makeLink ? current.makeLink(source, target) : NOT_SUPPORTED;
}

export function makeSymbolicLink(source: string, target: string): Outcome {
  const current = host();
  return current.makeSymbolicLink ? current.makeSymbolicLink(source, target) : NOT_SUPPORTED;
}

export function setPermissions(path: string, mode: number): Outcome {
  const current = host();
  return current.setPermissions ? current.setPermissions(path, mode) : NOT_SUPPORTED;
}

export function setOwner(path: string, user: number, group: number, followLinks: boolean): Outcome {
  const current = host();
  return current.setOwner ? current.setOwner(path, user, group, followLinks) : NOT_SUPPORTED;
}

export function setTimes(path: string, accessed: number, modified: number, followLinks: boolean): Outcome {
  const current = host();
  const setter = followLinks ? current.setTimes : current.setLinkTimes;
  return setter ? setter.call(current, path, accessed, modified) : NOT_SUPPORTED;
}

export const ACCESS_MODES = { F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4 };

/** A host without permissions allows whatever is there. */
export function isAccessible(path: string, mode: number): boolean {
  const current = host();
  return !isFailure(current.access ? current.access(path, mode) : current.stat(path, true));
}
