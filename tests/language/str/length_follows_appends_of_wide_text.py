text = "\U0001f40d" * 5000
lengths = []
for piece in ("a", "\U0001f40d", "\ud800"):
    before = text
    text += piece
    text += "\U0001f600b"
    lengths += [len(text), len(before), len(before + "xy")]
print(lengths)  # expect: [5003, 5000, 5002, 5006, 5003, 5005, 5009, 5006, 5008]
