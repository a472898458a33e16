from collections import OrderedDict

namespace = OrderedDict(a=1, b=2)
namespace.move_to_end("a")
print(list(type("C", (), namespace).__dict__)[:2])  # expect: ['b', 'a']
for name, doc in [("A\udcdc", None), ("A", "x\udcdc")]:
    try:
        type(name, (), {"__doc__": doc})
    except UnicodeEncodeError as error:
        print(error.reason)
# expect: surrogates not allowed
# expect: surrogates not allowed
print(type("A", (), {"__doc__": "\U0001f40d"}).__doc__ == "\U0001f40d")  # expect: True
