/** `umask`. A worker may not change the mask of its process, so what is created has its permissions set afterwards. */
import { type Host, isFailure, type Outcome } from "../../hosts/host.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { toCInt } from "../../runtime/words.ts";
import { host } from "../io/host-calls.ts";
import { interpose } from "./interpose.ts";

const USUAL_MASK = 0o022;
const ACCESS_BITS = 0o777;

const chosen: { mask?: number } = {};

function maskingCalls(base: Host): Partial<Host> {
  function creating<Result>(path: string, wanted: number, create: (mode: number) => Outcome<Result>): Outcome<Result> {
    const permissions = wanted & ~(chosen.mask ?? 0);
    const isNew = isFailure(base.stat(path, true));
    const outcome = create(permissions);
    const status = isNew && !isFailure(outcome) ? base.stat(path, true) : undefined;
    if (status !== undefined && !isFailure(status)) {
      base.setPermissions?.(path, (status.mode & 0o7000) | (permissions & ACCESS_BITS));
    }
    return outcome;
  }
  return {
    open: (path, options) =>
      options.create
        ? creating(path, options.permissions ?? 0o666, (permissions) => base.open(path, { ...options, permissions }))
        : base.open(path, options),
    makeDirectory: (path, wanted) => creating(path, wanted, (permissions) => base.makeDirectory(path, permissions)),
  };
}

export const maskFunctions = functions({
  umask: {
    signature: "mask, /",
    doc: "Sets the permissions that new files do not get, and returns those from before.",
    call(given) {
      const mask = toCInt(given) & ACCESS_BITS;
      const previous = chosen.mask ?? host().creationMask?.() ?? USUAL_MASK;
      if (chosen.mask === undefined) interpose(maskingCalls(host()));
      chosen.mask = mask;
      return previous;
    },
  },
});
