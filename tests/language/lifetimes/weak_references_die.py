import gc
import weakref


class Thing:
    def method(self):
        pass


thing = Thing()
reference = weakref.ref(thing, lambda dead: print("called back", dead()))
proxy = weakref.proxy(thing)
print(reference() is thing)  # expect: True
del thing  # expect: called back None
print(reference(), repr(reference).endswith("dead>"))  # expect: None True
try:
    proxy.name
except ReferenceError as error:
    print(error)
# expect: weakly-referenced object no longer exists


def cache_forgets():
    cache = weakref.WeakValueDictionary()
    kept = cache["kept"] = Thing()
    cache["lost"] = Thing()
    cycle = cache["cycle"] = Thing()
    cycle.itself = cycle
    cycle = None
    gc.collect()
    print(list(cache), cache["kept"] is kept)


cache_forgets()  # expect: ['kept'] True


def dropped_reference_is_silent():
    thing = Thing()
    weakref.ref(thing, lambda dead: print("never"))
    weakref.finalize(thing, print, "finalized")
    method = weakref.WeakMethod(thing.method)
    del thing
    print(method())


dropped_reference_is_silent()
# expect: finalized
# expect: None


def classes_die():
    class Passing(Thing):
        pass

    print(len(Thing.__subclasses__()))


classes_die()  # expect: 1
gc.collect()
print(Thing.__subclasses__())  # expect: []
