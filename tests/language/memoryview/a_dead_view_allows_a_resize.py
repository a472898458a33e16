import gc


def grow():
    data = bytearray(b"ab")
    view = memoryview(data)
    print(view[0])
    try:
        data.append(0)
    except BufferError as error:
        print(error)
    del view
    gc.collect()
    data.append(0)
    print(data)


grow()
# expect: 97
# expect: Existing exports of data: object cannot be re-sized
# expect: bytearray(b'ab\x00')
