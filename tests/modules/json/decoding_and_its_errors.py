import json


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(json.loads('{"a": [1, -0, -0.0, 1e2, 12345678901234567890, true, null, NaN, -Infinity], "a\\n": {}}'))
# expect: {'a': [1, 0, -0.0, 100.0, 12345678901234567890, True, None, nan, -inf], 'a\n': {}}
print(ascii(json.loads(r'["\ud83d\ude00", "\ud83d\u0041", "\/"]')), json.JSONDecoder().raw_decode('"\U0001f600" tail')[1])
# expect: ['\U0001f600', '\ud83dA', '/'] 3
print(json.loads('{"a": 1.5, "a": 2}', object_pairs_hook=list, parse_float=str, parse_int=float))
# expect: [('a', '1.5'), ('a', 2.0)]
print(failure(lambda: json.loads("[1, ]")))
# expect: JSONDecodeError: Illegal trailing comma before end of array: line 1 column 3 (char 2)
print(failure(lambda: json.loads('{"a": 1,}')))
# expect: JSONDecodeError: Illegal trailing comma before end of object: line 1 column 8 (char 7)
print(failure(lambda: json.loads('["\U0001f600" 1]')))
# expect: JSONDecodeError: Expecting ',' delimiter: line 1 column 6 (char 5)
print(failure(lambda: json.loads('{"a" 1}')))
# expect: JSONDecodeError: Expecting ':' delimiter: line 1 column 6 (char 5)
print(failure(lambda: json.loads("{1: 1}")))
# expect: JSONDecodeError: Expecting property name enclosed in double quotes: line 1 column 2 (char 1)
print(failure(lambda: json.loads('"a\\x"')))  # expect: JSONDecodeError: Invalid \escape: line 1 column 3 (char 2)
print(failure(lambda: json.loads('"\\u12"')))
# expect: JSONDecodeError: Invalid \uXXXX escape: line 1 column 3 (char 2)
print(failure(lambda: json.loads('"a\n"')))
# expect: JSONDecodeError: Invalid control character at: line 1 column 3 (char 2)
print(failure(lambda: json.loads('"a')))
# expect: JSONDecodeError: Unterminated string starting at: line 1 column 1 (char 0)
print(failure(lambda: json.loads("[-]")))  # expect: JSONDecodeError: Expecting value: line 1 column 2 (char 1)
print(failure(lambda: json.loads("01")))  # expect: JSONDecodeError: Extra data: line 1 column 2 (char 1)
print(failure(lambda: json.loads("[" * 100_000)).startswith("RecursionError: maximum recursion depth exceeded"))
# expect: True
