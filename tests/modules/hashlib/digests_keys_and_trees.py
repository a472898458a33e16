import hashlib
import hmac
import uuid


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


print([hashlib.new(name, b"abc").hexdigest()[:8] for name in ("md5", "sha1", "SHA-256", "sha512", "sha3_256")])
# expect: ['90015098', 'a9993e36', 'ba7816bf', 'ddaf35a1', '3a985da7']
first = hashlib.sha256(b"a")
second = first.copy()
second.update(memoryview(b"bc"))
print(first.hexdigest()[:8], second.hexdigest()[:8], first.digest() == first.digest())  # expect: ca978112 ba7816bf True
print(hashlib.shake_128(b"abc").hexdigest(5))  # expect: 5881092dd8
print(hashlib.blake2b(b"abc", key=b"k", salt=b"s", digest_size=6).hexdigest())  # expect: 158ea83ff6ca
for node in hashlib.blake2b, hashlib.blake2s:
    print(node(b"a" * 300, digest_size=6, depth=2, node_offset=5, inner_size=6, last_node=True).copy().hexdigest())
# expect: 93dca99adaed
# expect: c72d123233ce
print(hmac.new(b"key", b"text", hashlib.md5).hexdigest(), hmac.digest(b"key", b"text", "md5").hex())
# expect: d0ca6177c61c975fd2f8c07d8c6528c6 d0ca6177c61c975fd2f8c07d8c6528c6
print(hashlib.pbkdf2_hmac("sha1", b"word", b"salt", 3, 6).hex())  # expect: 9572f9196a40
print(hashlib.scrypt(b"word", salt=b"salt", n=4, r=1, p=1, dklen=6).hex())  # expect: fdd97c4abaed
print(uuid.uuid5(uuid.NAMESPACE_DNS, "example.org"), uuid.uuid1().version, uuid.uuid1() != uuid.uuid1())
# expect: aad03681-8b63-5304-89e0-8ca8f49461b5 1 True
show(lambda: hashlib.md5("text"))  # expect: TypeError: Strings must be encoded before hashing
show(lambda: hashlib.new("md6"))  # expect: ValueError: unsupported hash type md6
