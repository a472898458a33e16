import { nativeErrors } from "../../../runtime/exceptions/errors.ts";
import { specialNames } from "../../../runtime/special-names.ts";
import type { DialectPart } from "../../dialect.ts";
import { generators } from "../../python3/generators.ts";
import { objects } from "../../python3/objects.ts";
import { rewordedError } from "../wording.ts";

function prepare(): void {
  specialNames.next = "next";
  specialNames.truth = "__nonzero__";
  nativeErrors.make = rewordedError;
}

export const objectsParts: readonly DialectPart[] = [{ prepare }, objects, generators];
