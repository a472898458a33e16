import dbm
import dbm.dumb
import os
import tempfile

with tempfile.TemporaryDirectory() as folder:
    path = os.path.join(folder, "words")
    print(dbm.whichdb(path))
    with dbm.dumb.open(path) as words:
        words["one"] = "un"
        words[b"two"] = b"deux"
        words["one"] = "é" * 300
        words["three"] = "trois"
        del words["two"]
    print(dbm.whichdb(path))
    with open(path + ".dir") as index:
        print(index.read().splitlines())
    with dbm.open(path) as words:
        print(words.keys(), words["three"], len(words["one"]), "two" in words)
        try:
            words["four"] = "quatre"
        except dbm.error as error:
            print(error)
    try:
        len(words)
    except dbm.error as error:
        print(error)
# expect: None
# expect: dbm.dumb
# expect: ["'one', (1024, 600)", "'three', (2048, 5)"]
# expect: [b'one', b'three'] b'trois' 600 False
# expect: The database is opened for reading only
# expect: DBM object has already been closed
