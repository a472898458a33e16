print(ord("😀"), ord(b"a"), ascii(chr(0xD800)), ascii(chr(0x10FFFF)))  # expect: 128512 97 '\ud800' '\U0010ffff'
try:
    chr(0x110000)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError chr() arg not in range(0x110000)
try:
    ord("ab")
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError ord() expected a character, but string of length 2 found
try:
    ord(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError ord() expected string of length 1, but int found
