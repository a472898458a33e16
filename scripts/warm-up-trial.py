"""What the smallest programs do, in either dialect. Each trial pays for all the bytecode that this needs."""
def describe(name, count):
    if count > 1 and name != "":
        return name + str(count * 2 - 1)


items = [1, 2.5, "three"]
items.append(len(items))
print(describe(items[2], 3), items)
