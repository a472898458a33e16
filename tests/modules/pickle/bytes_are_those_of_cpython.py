import pickle
import zlib

shared = [1]
value = {"numbers": (0, 300, -1, 2**70, 1.5), "twice": [shared, shared], b"\xff": {None}, "\xe9\n": bytearray(b"a")}
for protocol in range(6):
    data = pickle.dumps(value, protocol)
    copy = pickle.loads(data)
    print(len(data), zlib.crc32(data), copy == value, copy["twice"][0] is copy["twice"][1])
# expect: 259 3730947590 True True
# expect: 232 2508598340 True True
# expect: 216 61460484 True True
# expect: 156 2928478898 True True
# expect: 126 116392037 True True
# expect: 104 3425156900 True True
print([zlib.crc32(pickle.dumps(large)) for large in (list(range(40000)), dict.fromkeys(range(1000)), "x" * 70000)])
# expect: [2427451576, 3024648707, 863739899]
