import copy
import pickle

import numpy as np

a = np.arange(4.0).reshape(2, 2).T
for protocol in 0, 2:
    print(repr(pickle.loads(pickle.dumps([a[0], np.int8(1), a.dtype, np.array(["ab"]), np.add], protocol))))
# expect: [array([0., 2.]), np.int8(1), dtype('float64'), array(['ab'], dtype='<U2'), <ufunc 'add'>]
# expect: [array([0., 2.]), np.int8(1), dtype('float64'), array(['ab'], dtype='<U2'), <ufunc 'add'>]
holder = np.array([None, []], object)
shallow, deep = copy.copy(holder), copy.deepcopy(holder)
holder[1].append(1)
print(shallow, deep, copy.deepcopy(a).flags.f_contiguous)  # expect: [None list([1])] [None list([])] True
