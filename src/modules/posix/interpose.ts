import type { Host } from "../../hosts/host.ts";
import { host, interposed } from "../io/host-calls.ts";

/** From now on, files and `os` make these calls in place of the host's. */
export function interpose(calls: Partial<Host>): void {
  interposed.host = new Proxy(host(), {
    get(base, name): unknown {
      const member: unknown = Reflect.get(calls, name) ?? Reflect.get(base, name);
      return typeof member === "function" ? member.bind(base) : member;
    },
  });
}
