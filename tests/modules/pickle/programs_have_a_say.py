import io
import pickle


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


class Outer:
    class Inner:
        __slots__ = ("loop",)


inner = Outer.Inner()
inner.loop = (inner,)
for protocol in 2, 5:
    copy = pickle.loads(pickle.dumps(inner, protocol))
    print(type(copy).__qualname__, copy.loop[0] is copy)
# expect: Outer.Inner True
# expect: Outer.Inner True


class Writer(pickle.Pickler):
    def persistent_id(self, obj):
        return "the class" if obj is Outer else None


class Reader(pickle.Unpickler):
    def persistent_load(self, name):
        return name.upper()

    def find_class(self, module, name):
        raise pickle.UnpicklingError(f"{module}.{name} is forbidden")


file = io.BytesIO()
Writer(file).dump([Outer])
Writer(file).dump(len)
file.seek(0)
for _ in range(2):
    show(Reader(file).load)
# expect: ['THE CLASS']
# expect: UnpicklingError: builtins.len is forbidden

buffers = []
block = bytearray(b"abc")
data = pickle.dumps(pickle.PickleBuffer(block), 5, buffer_callback=buffers.append)
print(b"abc" in data, memoryview(pickle.loads(data, buffers=buffers)).obj is block)  # expect: False True

show(lambda: pickle.loads(b""))  # expect: EOFError: Ran out of input
show(lambda: pickle.loads(pickle.dumps("text")[:-3]))  # expect: UnpicklingError: pickle data was truncated
show(lambda: pickle.loads(b"text"))  # expect: UnpicklingError: could not find MARK
show(lambda: pickle.dumps(n for n in []))  # expect: TypeError: cannot pickle 'generator' object
