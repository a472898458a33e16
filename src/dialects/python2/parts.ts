import type { DialectPart } from "../dialect.ts";
import { comparisonParts } from "./comparison/parts.ts";
import { containersParts } from "./containers/parts.ts";
import { formats } from "./library/formats.ts";
import { numbersParts } from "./numbers/parts.ts";
import { objectsParts } from "./objects/parts.ts";
import { sizesPart } from "./objects/sizes.ts";
import { promptParts } from "./prompt/parts.ts";
import { syntaxParts } from "./syntax/parts.ts";
import { systemParts } from "./system/parts.ts";
import { textParts } from "./text/parts.ts";

export const python2Parts: readonly DialectPart[] = [
  ...objectsParts,
  ...containersParts,
  ...comparisonParts,
  ...numbersParts,
  ...textParts,
  ...systemParts,
  formats,
  ...syntaxParts,
  ...promptParts,
  sizesPart,
];
