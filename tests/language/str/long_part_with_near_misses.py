run = "a" * 200_000
part = run + "b" + run
text = run * 3 + "c"
print(text.find(part), part in text, text.count(part))  # expect: -1 False 0
text += part + "d" + part
print(text.find(part), text.find(part, 600_002), part in text, text.count(part))  # expect: 600001 1000003 True 2
print([len(piece) for piece in text.split(part, 5)], text.replace(part, "")[-3:], len(text.partition(part)[0]))
# expect: [600001, 1, 0] acd 600001
