/** Stands for a Python object that has no counterpart in JavaScript. */
export class PythonObject {
  constructor(
    /** The name of its class. */
    readonly type: string,
    readonly repr: string,
  ) {}

  toString(): string {
    return this.repr;
  }
}
