import marshal

values = [None, 1, -(2**70), 1.5, 2j, "é", b"x", (1,), {1: True}, frozenset([3])]
print([marshal.loads(marshal.dumps(values, version)) == values for version in range(5)])
# expect: [True, True, True, True, True]
print(marshal.dumps([-(2**40), 1.5, {2: None}], 2).hex())
# expect: 5b030000006cfdffffff00000000000467000000000000f83f7b69020000004e30
print(marshal.loads(b"\xdb\x02\x00\x00\x00\xda\x01ar\x00\x00\x00\x00"))  # expect: ['a', [...]]
print(eval(marshal.loads(marshal.dumps(compile("6 * 7", "sum", "eval")))))  # expect: 42
for bad in b"", b"i\x01", b"\x01":
    try:
        marshal.loads(bad)
    except (EOFError, ValueError) as error:
        print(repr(error))
# expect: EOFError('EOF read where object expected')
# expect: EOFError('marshal data too short')
# expect: ValueError('bad marshal data (unknown type code)')
