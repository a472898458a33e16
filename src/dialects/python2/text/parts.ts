import type { DialectPart } from "../../dialect.ts";
import { binary } from "../../python3/binary.ts";
import { text } from "../../python3/text.ts";

export const textParts: readonly DialectPart[] = [text, binary];
