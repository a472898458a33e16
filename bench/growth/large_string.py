"""Strings that are built with `+=`, looked at as they grow, and then read by index."""
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 300000 * SIZE


def build(pieces):
    text, lines = "", 0
    for number in range(COUNT):
        text += pieces[number % len(pieces)]
        if len(text) % 64 == 0:
            text += "\n"
            lines += 1
    return lines + sum(1 for index in range(len(text)) if text[index] == " ") + len(text.split())


print(build(["one ", "two ", "three "]))
print(build(["caf\xe9 ", "\u03c0 ", "\U0001f40d "]))
