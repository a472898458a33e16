import { fromHostText, toHostText } from "./strings.ts";

/** How paths, arguments and the like pass between the host's strings and the dialect's `str`. */
export const systemText = { fromHost: fromHostText, toHost: toHostText };
