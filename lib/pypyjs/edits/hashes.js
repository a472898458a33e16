/** The edits that bring gzip from PyPy's 2.7.9 to CPython's 2.7.18. Each keeps the number of lines. */

const COUNT = "            self.size = self.size + len(data)\n";
const SUM = "            self.crc = zlib.crc32(data, self.crc) & 0xffffffffL\n";
const WRITE = "            self.fileobj.write( self.compress.compress(data) )\n";

export const edits = {
  gzip: [
    ["if hasattr(fileobj, 'name') and", "if isinstance(getattr(fileobj, 'name', None), basestring) and"],
    // Data of the wrong type must fail before it is counted.
    [COUNT + SUM + WRITE, WRITE + COUNT + SUM],
  ],
};
