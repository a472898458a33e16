const NEWLINE = 10;

/** Cuts a stream of bytes into lines. */
export class LineSplitter {
  private unfinished: Buffer[] = [];

  /** It keeps the data, which must not be changed afterwards. */
  push(data: Buffer): string[] {
    const lines: string[] = [];
    let start = 0;
    for (let end = data.indexOf(NEWLINE); end >= 0; end = data.indexOf(NEWLINE, start)) {
      const isWhole = this.unfinished.length === 0;
      const line = isWhole ? data.subarray(start, end) : Buffer.concat([...this.unfinished, data.subarray(start, end)]);
      lines.push(line.toString());
      this.unfinished = [];
      start = end + 1;
    }
    if (start < data.length) this.unfinished.push(data.subarray(start));
    return lines;
  }
}
