def inner():
    raise ValueError("whole line")
def returns():
    return inner()
def accented():
    é = returns()
def assigns():
    value = accented()
def method():
    return [assigns][0]()
first = second = method()
