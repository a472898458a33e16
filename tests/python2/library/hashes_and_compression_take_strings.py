import hashlib
import hmac
import zlib

print hashlib.md5("abc").hexdigest(), hashlib.sha1(u"abc").digest()[:4].encode("hex")
# expect: 900150983cd24fb0d6963f7d28e17f72 a9993e36
print hmac.new("key", "text").hexdigest()  # expect: d0ca6177c61c975fd2f8c07d8c6528c6
print zlib.crc32("a"), zlib.adler32("z" * 30)  # expect: -390611389 -575140275
print repr(zlib.compress("aaaaaaaa")), ("ab" * 3).encode("zlib").decode("zlib")
# expect: 'x\x9cKL\x84\x00\x00\r\xac\x03\t' ababab
