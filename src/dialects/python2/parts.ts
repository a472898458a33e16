import type { DialectPart } from "../dialect.ts";
import { comparison } from "./comparison/parts.ts";
import { containers } from "./containers/parts.ts";
import { library } from "./library/parts.ts";
import { numbers } from "./numbers/parts.ts";
import { objects } from "./objects/parts.ts";
import { sizes } from "./objects/sizes.ts";
import { prompt } from "./prompt/parts.ts";
import { syntax } from "./syntax/parts.ts";
import { system } from "./system/parts.ts";
import { binary } from "./text/binary/parts.ts";
import { text } from "./text/parts.ts";

export const python2Parts: readonly DialectPart[] = [
  objects,
  containers,
  comparison,
  numbers,
  binary,
  text,
  system,
  library,
  syntax,
  prompt,
  sizes,
];
