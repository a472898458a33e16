import { productError, sumError } from "./rounding-errors.ts";

/** A number of about 104 bits, as the nearest double and what that leaves out. */
export class Wide {
  constructor(
    readonly high: number,
    readonly low: number,
  ) {}

  static of(x: number): Wide {
    return new Wide(x, 0);
  }

  static sum(a: number, b: number): Wide {
    return new Wide(a + b, sumError(a, b, a + b));
  }

  static product(a: number, b: number): Wide {
    return new Wide(a * b, productError(a, b, a * b));
  }

  negated(): Wide {
    return new Wide(-this.high, -this.low);
  }

  plus(other: Wide): Wide {
    const sum = this.high + other.high;
    return Wide.sum(sum, sumError(this.high, other.high, sum) + this.low + other.low);
  }

  minus(other: Wide): Wide {
    return this.plus(other.negated());
  }

  times(other: Wide): Wide {
    const product = this.high * other.high;
    const cross = this.high * other.low + this.low * other.high;
    return Wide.sum(product, productError(this.high, other.high, product) + cross);
  }

  over(other: Wide): Wide {
    const quotient = this.high / other.high;
    const back = quotient * other.high;
    const rest = this.high - back - productError(quotient, other.high, back) + this.low - quotient * other.low;
    return Wide.sum(quotient, rest / other.high);
  }

  squareRoot(): Wide {
    const root = Math.sqrt(this.high);
    if (root === 0) return this;
    const back = root * root;
    return Wide.sum(root, (this.high - back - productError(root, root, back) + this.low) / (2 * root));
  }
}

export const ONE = new Wide(1, 0);
export const LN_2 = new Wide(Math.LN2, 2.3190468138462996e-17);
export const HALF_PI = new Wide(Math.PI / 2, 6.123233995736766e-17);

/** Sums a series until its terms no longer count. `nextTerm` gives term `n` from the one before. */
export function sumSeries(first: Wide, nextTerm: (previous: Wide, n: number) => Wide): Wide {
  let total = first;
  for (let term = first, n = 1; Math.abs(term.high) > Math.abs(total.high) * 1e-30; n++) {
    term = nextTerm(term, n);
    total = total.plus(term);
  }
  return total;
}

/** A table of a function's values. Each is computed when first read, so that a single call stays cheap. */
export class WideTable {
  private readonly entries: (Wide | undefined)[] = [];
  constructor(private readonly compute: (index: number) => Wide) {}

  at(index: number): Wide {
    return this.entries[index] ?? this.fill(index);
  }

  private fill(index: number): Wide {
    while (this.entries.length <= index) this.entries.push(undefined);
    const entry = this.compute(index);
    this.entries[index] = entry;
    return entry;
  }
}
