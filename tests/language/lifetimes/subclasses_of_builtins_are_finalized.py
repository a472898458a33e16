import gc
import warnings

warnings.simplefilter("ignore")

for base in dict, list, set, ValueError:

    class Noisy(base):
        def __del__(self):
            print("finalized", type(self).__base__.__name__)

    Noisy()
    gc.collect()
# expect: finalized dict
# expect: finalized list
# expect: finalized set
# expect: finalized ValueError
