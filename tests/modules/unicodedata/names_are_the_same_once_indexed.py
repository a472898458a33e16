import unicodedata


def answers():
    return unicodedata.name("\xe9"), unicodedata.name("\n", None), unicodedata.lookup("line feed"), unicodedata.name("\uac00")


before = answers()
print(before)  # expect: ('LATIN SMALL LETTER E WITH ACUTE', None, '\n', 'HANGUL SYLLABLE GA')
print(all(unicodedata.lookup(unicodedata.name(chr(code))) == chr(code) for code in range(0x100, 0x300)))  # expect: True
print(answers() == before)  # expect: True
