import copy
import pickle
import sys
from typing import Generic, TypeVar


class Box(Generic[TypeVar("T")]):
    pass


box = Box()
box.item = 1
print([pickle.loads(pickle.dumps(box, protocol)).item for protocol in range(6)])  # expect: [1, 1, 1, 1, 1, 1]
print(pickle.loads(pickle.dumps(str.maketrans))("a", "b"))  # expect: {97: 98}
print(copy.copy(sys.float_info) == sys.float_info)  # expect: True
try:
    pickle.dumps(int.real)
except TypeError as error:
    print(error)
# expect: cannot pickle 'getset_descriptor' object
