import warnings

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    print "\xe9" == u"\xe9", u"\xe9" != "\xe9", "a" == u"a"
# expect: False True True
print [warning.category.__name__ for warning in caught]  # expect: ['UnicodeWarning', 'UnicodeWarning']
print caught[0].message
# expect: Unicode equal comparison failed to convert both arguments to Unicode - interpreting them as being unequal
print caught[1].message
# expect: Unicode unequal comparison failed to convert both arguments to Unicode - interpreting them as being unequal
