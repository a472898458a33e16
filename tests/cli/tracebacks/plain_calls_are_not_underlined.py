def inner():
    raise ValueError("whole line")
def returns():
    return inner()
def assigns():
    value = returns()
def method():
    return [assigns][0]()
first = second = method()
