import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";

export const domainError = (): PyException => valueError("math domain error");
export const rangeError = (): PyException => overflowError("math range error");
