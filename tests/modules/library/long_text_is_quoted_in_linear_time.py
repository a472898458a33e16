import binascii

data = b"ab \xff \n" * 100_000
quoted = binascii.b2a_qp(data)
print(len(quoted), binascii.a2b_qp(quoted) == data)  # expect: 1000000 True
