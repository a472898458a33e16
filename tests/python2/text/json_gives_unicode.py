import json


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: json.loads('{"a": [1, 2.5, "\xc3\xa9\\u20ac", null, true], "b": {}, "c": "", "d": 12345678901234567890}'))
# expect: {u'a': [1, 2.5, u'\xe9\u20ac', None, True], u'c': u'', u'b': {}, u'd': 12345678901234567890L}
print outcome(lambda: (json.loads(u'"\xe9"'), json.loads('"\xe9"', encoding='latin-1'), json.loads('{"a": 1}', object_pairs_hook=list), json.loads('[NaN, -0]')))
# expect: (u'\xe9', u'\xe9', [(u'a', 1)], [nan, 0])
print outcome(lambda: (json.dumps({'a': [1L, u'\xe9', '\xc3\xa9', 0.1], 2: None}), json.dumps([u'\xe9'], ensure_ascii=False), json.dumps({'a': [1, {}]}, indent=1)))
# expect: ('{"a": [1, "\\u00e9", "\\u00e9", 0.1], "2": null}', u'["\xe9"]', '{\n "a": [\n  1, \n  {}\n ]\n}')
print outcome(lambda: json.dumps({(): 1}))  # expect: TypeError: keys must be a string
print outcome(lambda: json.dumps(set()))  # expect: TypeError: set([]) is not JSON serializable
print outcome(lambda: json.dumps('\xff'))
# expect: UnicodeDecodeError: 'utf8' codec can't decode byte 0xff in position 0: invalid start byte
print outcome(lambda: json.loads(''))  # expect: ValueError: No JSON object could be decoded
print outcome(lambda: json.loads('[1,]'))  # expect: ValueError: No JSON object could be decoded
print outcome(lambda: json.loads('[1'))  # expect: ValueError: Expecting object: line 1 column 2 (char 1)
print outcome(lambda: json.loads('[1 2]'))  # expect: ValueError: Expecting , delimiter: line 1 column 4 (char 3)
print outcome(lambda: json.loads(u'[1 2]'))  # expect: ValueError: Expecting ',' delimiter: line 1 column 4 (char 3)
print outcome(lambda: json.loads('{a'))  # expect: ValueError: Expecting property name: line 1 column 2 (char 1)
print outcome(lambda: json.loads(u'{a'))
# expect: ValueError: Expecting property name enclosed in double quotes: line 1 column 2 (char 1)
print outcome(lambda: json.loads('{"a" 1}'))  # expect: ValueError: Expecting : delimiter: line 1 column 6 (char 5)
print outcome(lambda: json.loads(u'{"a" 1}'))  # expect: ValueError: Expecting ':' delimiter: line 1 column 6 (char 5)
print outcome(lambda: json.loads('{"a": 1 2}'))  # expect: ValueError: Expecting , delimiter: line 1 column 9 (char 8)
print outcome(lambda: json.loads(u'{"a": 1 2}'))
# expect: ValueError: Expecting ',' delimiter: line 1 column 9 (char 8)
print outcome(lambda: json.loads('{"a": 1,}'))  # expect: ValueError: Expecting property name: line 1 column 9 (char 8)
print outcome(lambda: json.loads('{"a":'))  # expect: ValueError: No JSON object could be decoded
print outcome(lambda: json.loads('"a'))  # expect: ValueError: Unterminated string starting at: line 1 column 1 (char 0)
print outcome(lambda: json.loads('"'))  # expect: ValueError: end is out of bounds
print outcome(lambda: json.loads('"\\x"'))  # expect: ValueError: Invalid \escape: line 1 column 2 (char 1)
print outcome(lambda: json.loads('"\\u12"'))  # expect: ValueError: Invalid \uXXXX escape: line 1 column 3 (char 2)
print outcome(lambda: json.loads('"\n"'))  # expect: ValueError: Invalid control character at: line 1 column 2 (char 1)
print outcome(lambda: json.loads('1 2'))
# expect: ValueError: Extra data: line 1 column 3 - line 1 column 4 (char 2 - 3)
