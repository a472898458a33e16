/** The end of a stream of output, cut to what a page can lay out without freezing. */

export const MAX_LINES = 5000;
export const MAX_CHARACTERS = 200_000;
const MAX_PIECES = 5000;

export interface Piece<Kind> {
  readonly kind: Kind;
  text: string;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Where to cut a text so that it loses at least so many lines and characters, and no half of a character is left. */
function cutPoint(text: string, lines: number, characters: number): number {
  let cut = 0;
  for (let count = 0; count < lines && cut < text.length; count++) cut = text.indexOf("\n", cut) + 1 || text.length;
  cut = Math.max(cut, characters);
  return /[\udc00-\udfff]/.test(text.charAt(cut)) ? cut + 1 : cut;
}

export class Backlog<Kind> {
  readonly pieces: Piece<Kind>[] = [];
  isCut = false;
  private lines = 0;
  private characters = 0;

  add(kind: Kind, whole: string): void {
    const text = whole.slice(cutPoint(whole, 0, whole.length - MAX_CHARACTERS));
    const last = this.pieces.at(-1);
    if (last?.kind === kind) last.text += text;
    else this.pieces.push({ kind, text });
    this.lines += countLines(text);
    this.characters += text.length;
    this.isCut ||= text !== whole;
    while (this.lines > MAX_LINES || this.characters > MAX_CHARACTERS || this.pieces.length > MAX_PIECES) this.trim();
  }

  private trim(): void {
    const [first] = this.pieces;
    const cut = cutPoint(first.text, this.lines - MAX_LINES, this.characters - MAX_CHARACTERS);
    const dropped = cut === 0 ? first.text : first.text.slice(0, cut);
    first.text = first.text.slice(dropped.length);
    this.lines -= countLines(dropped);
    this.characters -= dropped.length;
    if (first.text === "") this.pieces.shift();
    this.isCut = true;
  }
}
