print("中文".encode("gbk"), "中文".encode("big5"), "😀".encode("gb18030"))
# expect: b'\xd6\xd0\xce\xc4' b'\xa4\xa4\xa4\xe5' b'\x949\xfc6'
print("日本〜".encode("shift_jis"), "①".encode("cp932"), "日本ｱ".encode("euc_jp"))
# expect: b'\x93\xfa\x96{\x81`' b'\x87@' b'\xc6\xfc\xcb\xdc\x8e\xb1'
print("한힣".encode("euc_kr").hex(), "한힣".encode("cp949").hex())  # expect: c7d1a4d4a4bea4d3a4be c7d1c652
print(b"\xd6\xd0\xff ".decode("gb2312", "replace").strip())  # expect: 中�
try:
    "①".encode("shift_jis")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeEncodeError 'shift_jis' codec can't encode character '\u2460' in position 0: illegal multibyte sequence
try:
    b"\xd6".decode("gbk")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'gbk' codec can't decode byte 0xd6 in position 0: incomplete multibyte sequence
