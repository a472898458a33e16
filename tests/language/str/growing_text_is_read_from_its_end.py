for piece in ("ab", "c\U0001F642"):
    text, other, seen = "x" * 5000, "y" * 5000, set()
    for turn in range(50):
        text += piece
        other += "de"
        seen.add((text[-1], text[-3] if turn else "", other[-1], text.endswith(piece), len(text) - 2 * turn, len(other) - 2 * turn))
        text += ""
    print(ascii(sorted(seen)))
# expect: [('b', '', 'e', True, 5002, 5002), ('b', 'b', 'e', True, 5002, 5002)]
# expect: [('\U0001f642', '', 'e', True, 5002, 5002), ('\U0001f642', '\U0001f642', 'e', True, 5002, 5002)]
