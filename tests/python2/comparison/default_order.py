class Old:
    pass
class New(object):
    pass
def f():
    pass
print None < False < 0.5 < 1L < {} < [] < "" < ()  # expect: True
print f > 10 ** 100, [1] < 2, "1" > 1, (1,) > [2]  # expect: True False True True
print Old() < 0, New() > 0, Old() < New(), None < Old()  # expect: True True True True
print sorted([(1,), "a", [2], 3, None, {}, 2.5, u"b"])  # expect: [None, 2.5, 3, {}, [2], 'a', (1,), u'b']
print max(1, "a", None), min([], 0, None)  # expect: a None
x = [5, 6]
x[x < 2] = 0
print x  # expect: [0, 6]
