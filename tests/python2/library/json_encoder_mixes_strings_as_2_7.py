import collections
import json


class Named(int):
    def __str__(self):
        return "7"


def show(*args, **options):
    try:
        print repr(json.dumps(*args, **options))
    except (TypeError, ValueError) as error:
        print type(error).__name__, error


show({"a": [1, 2L, 1e22, None, True, u"\xe9", "\xc3\xa9"], 3: Named(1), 1.5: ()})
# expect: '{"a": [1, 2, 1e+22, null, true, "\\u00e9", "\\u00e9"], "1.5": [], "3": 7}'
show(collections.OrderedDict([("z", 1), ("a", 2)]), separators=(u",", u":"))  # expect: u'{"z":1,"a":2}'
show(["\xc3\xa9"], ensure_ascii=False)  # expect: '["\xc3\xa9"]'
show(["a", u"\xe9"], ensure_ascii=False)  # expect: u'["a", "\xe9"]'
show(["\xc3\xa9", u"a"], ensure_ascii=False)
# expect: UnicodeDecodeError 'ascii' codec can't decode byte 0xc3 in position 1: ordinal not in range(128)
show("\xe9", encoding="latin-1")  # expect: '"\\u00e9"'
show({(1,): 2})  # expect: TypeError keys must be a string
show({(1,): 2}, indent=1)  # expect: TypeError key (1,) is not a string
show({(1,): 2, "a": 1}, skipkeys=True)  # expect: '{"a": 1}'
show([float("nan")], allow_nan=False)  # expect: ValueError Out of range float values are not JSON compliant
show([float("nan")], allow_nan=False, sort_keys=True)
# expect: ValueError Out of range float values are not JSON compliant: nan
show([set()], default=list)  # expect: '[[]]'

encoder = json.JSONEncoder()
encoder.ensure_ascii = False
print repr(encoder.encode([u"\xe9"]))  # expect: u'["\xe9"]'
json.encoder.FLOAT_REPR = "{:.2f}".format
print json.dumps([0.125]), json.dumps([0.125], sort_keys=True)  # expect: [0.125] [0.12]
