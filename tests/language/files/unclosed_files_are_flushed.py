import os
open("a", "w").write("first")
print(open("a").read())  # expect: first
def append(): open("a", "ab").write(b"!")
append()
print(os.path.getsize("a"))  # expect: 6
file = open("a", "w")
file.write("rebound")
file = open("a")
print(file.read())  # expect: rebound
held = open("b", "w")
held.write("waiting")
print(repr(open("b").read()))  # expect: ''
held.close()
def in_a_block():
    with open("c", "w") as out:
        out.write("waiting")
        print(os.path.getsize("c"))
in_a_block()  # expect: 0
