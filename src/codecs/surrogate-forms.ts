/** How each Unicode encoding would spell a lone surrogate, were that allowed. */

export interface SurrogateForm {
  readonly size: number;
  write(code: number): number[];
  /** The code point that the first bytes spell, or 0 if they are malformed. */
  read(data: Uint8Array): number;
}

const UTF_8: SurrogateForm = {
  size: 3,
  write: (code) => [0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)],
  read: ([lead, middle, last]) =>
    lead === 0xed && middle >> 6 === 2 && last >> 6 === 2 ? 0xd000 | ((middle & 0x3f) << 6) | (last & 0x3f) : 0,
};

function fixedWidth(size: number, isBigEndian: boolean): SurrogateForm {
  const shifts = Array.from({ length: size }, (_, i) => 8 * (isBigEndian ? size - 1 - i : i));
  return {
    size,
    write: (code) => shifts.map((shift) => (code >> shift) & 0xff),
    read: (data) => shifts.reduce((code, shift, i) => code | (data[i] << shift), 0),
  };
}

export function surrogateForm(encoding: string): SurrogateForm | undefined {
  if (/^(utf[-_]?8|cp65001)$/i.test(encoding)) return UTF_8;
  const match = /^utf[-_]?(16|32)(?:[-_]?([bl])e)?$/.exec(encoding.toLowerCase());
  return match === null ? undefined : fixedWidth(Number(match[1]) / 8, match[2] === "b");
}
