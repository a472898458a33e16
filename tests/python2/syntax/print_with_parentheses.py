def f():
    print(1)

f()  # expect: 1
print(2)  # expect: 2
