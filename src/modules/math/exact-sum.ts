import { sumError } from "../../numerics/rounding-errors.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";

/** A sum that loses nothing, kept as Shewchuk's expansion: doubles in rising order, no two of which share a bit. */
export class ExactSum {
  private readonly parts: number[] = [];
  private count = 0;
  private infinities = 0;
  private hasNaN = false;

  add(term: number): void {
    if (Number.isNaN(term)) this.hasNaN = true;
    else if (!Number.isFinite(term)) this.infinities += term;
    if (Number.isFinite(term)) this.merge(term);
    else this.count = 0;
  }

  private merge(term: number): void {
    const { parts } = this;
    let carried = term;
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      const part = parts[i];
      const sum = carried + part;
      const lost = Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
      if (lost !== 0) parts[kept++] = lost;
      carried = sum;
    }
    if (!Number.isFinite(carried)) throw overflowError("intermediate overflow in fsum");
    if (carried !== 0) parts[kept++] = carried;
    this.count = kept;
  }

  rounded(): number {
    if (Number.isNaN(this.infinities)) throw valueError("-inf + inf in fsum");
    if (this.hasNaN || this.infinities !== 0) return this.hasNaN ? Number.NaN : this.infinities;
    let total = 0;
    for (let i = this.count - 1; i >= 0; i--) {
      const sum = total + this.parts[i];
      const lost = sumError(total, this.parts[i], sum);
      total = sum;
      if (lost === 0) continue;
      // What looked like a tie is none if the smaller parts pull the same way as what was lost.
      const wasTie = total + 2 * lost - total === 2 * lost;
      return wasTie && i > 0 && this.parts[i - 1] < 0 === lost < 0 ? total + 2 * lost : total;
    }
    return total;
  }
}
