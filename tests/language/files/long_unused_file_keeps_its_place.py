with open("a", "w") as out:
    out.write("0123456789")
first = open("a", "r+b", buffering=0)
print(first.read(3))  # expect: b'012'
print(sum(len(open("a").read()) for _ in range(3000)))  # expect: 30000
print(first.read(2), first.write(b"!"), open("a").read())  # expect: b'34' 1 01234!6789
