text = "aé€😀"
print(text.encode(), text.encode("utf-8-sig")[:4], text.encode("utf-7"))
# expect: b'a\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80' b'\xef\xbb\xbfa' b'a+AOkgrNg93gA-'
print(text.encode("utf-16").hex(), text.encode("utf-32-be").hex())
# expect: fffe6100e900ac203dd800de 00000061000000e9000020ac0001f600
print(text.encode("unicode_escape"), text.encode("raw_unicode_escape"))
# expect: b'a\\xe9\\u20ac\\U0001f600' b'a\xe9\\u20ac\\U0001f600'
names = ["utf8", "utf-8-sig", "utf-16", "UTF-16BE", "utf-32", "utf-7", "unicode_escape"]
print(all(text.encode(name).decode(name) == text for name in names))  # expect: True
