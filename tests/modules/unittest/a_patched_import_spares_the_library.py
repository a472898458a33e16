import unittest
from unittest import mock

with mock.patch("builtins.__import__", side_effect=ImportError("forbidden")):
    try:
        unittest.TestCase().assertEqual([1], [2])
    except AssertionError as error:
        print(str(error).splitlines()[0])
# expect: Lists differ: [1] != [2]
