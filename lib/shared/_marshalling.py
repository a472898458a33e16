"""What the two dialects' `marshal` share. Nesting is walked with a stack, since it may exceed the recursion limit."""

from _struct import pack, unpack

MAX_DEPTH = 2000
COLLECTIONS = {tuple: "(", list: "[", set: "<", frozenset: ">"}
SOURCE_CODE = "@"
END_OF_DICT = object()
NEXT_VALUE = object()

_DIGIT_BITS = 15
_SINGLETONS = {"N": None, "F": False, "T": True, "S": StopIteration, ".": Ellipsis, "0": END_OF_DICT}
_SINGLETON_TAGS = {id(value): tag for tag, value in _SINGLETONS.items()}
_CodeType = type((lambda: None).__code__)


def short_counted(data):
    return pack("B", len(data)) + data


def counted(data):
    return pack("<i", len(data)) + data


def digits(number):
    size = abs(number)
    parts = [size >> shift & (1 << _DIGIT_BITS) - 1 for shift in range(0, size.bit_length(), _DIGIT_BITS)]
    return pack("<i%dH" % len(parts), len(parts) if number > 0 else -len(parts), *parts)


class Writer(object):
    """A dialect adds `scalar` and `source_of`."""

    def __init__(self, version):
        self.version = version

    def document(self, value):
        output = bytearray()
        waiting = [(value, 1)]
        while waiting:
            value, depth = waiting.pop()
            if depth > MAX_DEPTH:
                raise ValueError("object too deeply nested to marshal")
            if id(value) in _SINGLETON_TAGS:
                output.append(ord(_SINGLETON_TAGS[id(value)]))
                continue
            tag, head, items = self.parts(value)
            output.append(ord(tag))
            output += head
            waiting += [(item, depth + 1) for item in items][::-1]
        return bytes(output)

    def parts(self, value):
        """The tag of a value, the bytes that follow it, and the values that follow those."""
        kind = type(value)
        if kind in COLLECTIONS:
            return COLLECTIONS[kind], pack("<i", len(value)), value
        if kind is dict:
            return "{", b"", [part for pair in value.items() for part in pair] + [END_OF_DICT]
        if kind is _CodeType:
            source = self.source_of(value)
            if source is None:
                raise ValueError("unmarshallable object: Amphis can only store code that compile() made from text")
            return SOURCE_CODE, b"", [source]
        if kind in (float, complex):
            numbers = [value] if kind is float else [value.real, value.imag]
            if self.version >= 2:
                return "gy"[kind is complex], pack("<%dd" % len(numbers), *numbers), ()
            return "fx"[kind is complex], b"".join(short_counted(b"%.17g" % number) for number in numbers), ()
        return self.scalar(value) + ((),)


class Reader(object):
    """A dialect adds `take`, `tag`, `text` and `compile`."""

    def integer(self):
        return unpack("<i", self.take(4))[0]

    def size(self, is_short=False):
        size = ord(self.take(1)) if is_short else self.integer()
        if size < 0:
            raise ValueError("bad marshal data (size out of range)")
        return size

    def document(self):
        """Runs the steps of each value. One yields NEXT_VALUE to be sent what is nested in it, and lastly itself."""
        unfinished = []
        value = NEXT_VALUE
        while value is NEXT_VALUE or unfinished:
            if value is NEXT_VALUE:
                if len(unfinished) >= MAX_DEPTH:
                    raise ValueError("recursion limit exceeded")
                unfinished.append(self.steps(self.tag()))
                value = None
            value = unfinished[-1].send(value)
            if value is not NEXT_VALUE:
                unfinished.pop()
        return _present(value, "object")

    def steps(self, tag):
        if tag == "{":
            return self.dict_steps({})
        if tag in "([<>":
            return self.collection_steps(tag, self.size(), [])
        return self.code_steps(tag) if tag in ("c", SOURCE_CODE) else self.scalar_steps(tag)

    def dict_steps(self, mapping):
        key = yield NEXT_VALUE
        while key is not END_OF_DICT:
            mapping[key] = _present((yield NEXT_VALUE), "object")
            key = yield NEXT_VALUE
        yield mapping

    def collection_steps(self, tag, size, items):
        while len(items) < size:
            items.append(_present((yield NEXT_VALUE), {"(": "tuple", "[": "list"}.get(tag, "set")))
        yield items if tag == "[" else {"<": set, ">": frozenset, "(": tuple}[tag](items)

    def code_steps(self, tag):
        if tag == "c":
            raise ValueError("bad marshal data (Amphis cannot run CPython's bytecode)")
        yield self.compile(*(yield NEXT_VALUE))

    def scalar_steps(self, tag):
        yield _SINGLETONS[tag] if tag in _SINGLETONS else self.scalar(tag)

    def scalar(self, tag):
        if tag == "i":
            return self.integer()
        if tag == "I":
            return unpack("<q", self.take(8))[0]
        if tag == "l":
            return self.long_integer()
        if tag in "fgxy":
            return self.real(tag) if tag in "fg" else complex(self.real(tag), self.real(tag))
        if tag == "s":
            return self.take(self.size())
        text = self.text(tag)
        if text is None:
            raise ValueError("bad marshal data (unknown type code)")
        return text

    def long_integer(self):
        count = self.integer()
        parts = unpack("<%dH" % abs(count), self.take(2 * abs(count)))
        if any(digit >> _DIGIT_BITS for digit in parts):
            raise ValueError("bad marshal data (digit out of range in long)")
        if parts[-1:] == (0,):
            raise ValueError("bad marshal data (unnormalized long data)")
        return sum(digit << _DIGIT_BITS * place for place, digit in enumerate(parts)) * (-1 if count < 0 else 1)

    def real(self, tag):
        return unpack("<d", self.take(8))[0] if tag in "gy" else float(self.take(self.size(True)))


def _present(value, place):
    if value is END_OF_DICT:
        raise TypeError("NULL object in marshal data for " + place)
    return value
