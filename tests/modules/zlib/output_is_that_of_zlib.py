import gzip
import zlib


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


data = b" ".join(b"%d" % (n * n % 977) for n in range(30000))
print([zlib.crc32(zlib.compress(data, level)) for level in (0, 1, 6, 9)])
# expect: [1151887675, 4086956891, 721530934, 349231286]
print(gzip.decompress(gzip.compress(data)) == data, zlib.adler32(data))  # expect: True 1269697008

packer = zlib.compressobj(zdict=b"hello world")
start = packer.compress(b"hello ") + packer.flush(zlib.Z_SYNC_FLUSH)
fork = packer.copy()
for ending, coder in (b"world", packer), (b"there", fork):
    print(zlib.decompressobj(zdict=b"hello world").decompress(start + coder.compress(ending) + coder.flush()))
# expect: b'hello world'
# expect: b'hello there'

unpacker = zlib.decompressobj()
print(unpacker.decompress(zlib.compress(b"abcdef") + b"more", 2), unpacker.eof)  # expect: b'ab' False
print(unpacker.decompress(unpacker.unconsumed_tail), unpacker.eof, unpacker.unused_data)  # expect: b'cdef' True b'more'
show(lambda: zlib.decompress(b"not compressed"))
# expect: error: Error -3 while decompressing data: incorrect header check
show(lambda: zlib.decompress(zlib.compress(data)[:-1]))
# expect: error: Error -5 while decompressing data: incomplete or truncated stream
