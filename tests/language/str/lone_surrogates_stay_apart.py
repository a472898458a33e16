pair = "\ud83d" + "\ude00"
print(len(pair), pair == "😀", ascii(pair[::-1]))  # expect: 2 False '\ude00\ud83d'
print([hex(ord(character)) for character in pair])  # expect: ['0xd83d', '0xde00']
print("\ud83d" in "😀", "\ud7ff" < "\ud800" < "\ue000" < "😀")  # expect: False True
print(repr(pair.strip("\ud83d")), repr(pair.upper()))  # expect: '\ude00' '\ud83d\ude00'
