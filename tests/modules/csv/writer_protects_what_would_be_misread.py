import csv
import io


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


def written(row, **settings):
    file = io.StringIO()
    csv.writer(file, **settings).writerow(row)
    return file.getvalue()


show(lambda: written(["a,b", 'say "x"', "two\nlines", None, 1.5, ""]))
# expect: '"a,b","say ""x""","two\nlines",,1.5,\r\n'
show(lambda: written([""]))  # expect: '""\r\n'
show(lambda: written(["1", 1, None], quoting=csv.QUOTE_NONNUMERIC))  # expect: '"1",1,""\r\n'
show(lambda: written(["", None], quoting=csv.QUOTE_NOTNULL))  # expect: '"",\r\n'
show(lambda: written(["a,\\"], quoting=csv.QUOTE_NONE, escapechar="\\"))  # expect: 'a\\,\\\\\r\n'
show(lambda: written(["a,b"], quoting=csv.QUOTE_NONE))  # expect: Error: need to escape, but no escapechar set
show(lambda: written(5))  # expect: Error: iterable expected, not int
