for length in (10017, 10018, 10019, 30055):
    items = [n for n in range(length)]
    print(len(items), items[-1], items == list(range(length)))
# expect: 10017 10016 True
# expect: 10018 10017 True
# expect: 10019 10018 True
# expect: 30055 30054 True
print([len([n for n in range(size)]) for size in (20036, 3, 10018)])  # expect: [20036, 3, 10018]
