import { notImplementedError } from "../../runtime/exceptions/errors.ts";

export function unavailable(what: string): never {
  throw notImplementedError(`${what} is not available, because code is compiled to JavaScript and not to bytecode`);
}
