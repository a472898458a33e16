import { PyObject } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";

export class PyComplex extends PyObject {
  constructor(
    readonly real: number,
    readonly imaginary: number,
  ) {
    super();
  }
}
export const ComplexType = nativeType("complex", PyComplex, {
  doc: "A complex number. complex(x) converts a number or text; complex(real, imag) is real + imag * 1j.",
});
