import csv


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


def read(*lines, **settings):
    show(lambda: list(csv.reader(lines, **settings)))


read('a,"b,""c""",\r\n', "\n", '"two\n', 'lines",x')  # expect: [['a', 'b,"c"', ''], [], ['two\nlines', 'x']]
read("a; b;'c;d'", delimiter=";", quotechar="'", skipinitialspace=True)  # expect: [['a', 'b', 'c;d']]
read("a\\,b,c\\", "d", escapechar="\\")  # expect: [['a,b', 'c\nd']]
read('1,"2",,""', quoting=csv.QUOTE_STRINGS)  # expect: [[1.0, '2', None, '']]
read("a\U0001f600b", delimiter="\U0001f600")  # expect: [['a', 'b']]
read('"a"b', strict=True)  # expect: Error: ',' expected after '"'
read('"open', strict=True)  # expect: Error: unexpected end of data
read("a\rb")  # expect: Error: new-line character seen in unquoted field - do you need to open the file with newline=''?
read(b"a")  # expect: Error: iterator should return strings, not bytes (the file should be opened in text mode)
read("a", delimiter='"')  # expect: ValueError: bad delimiter or quotechar value
csv.field_size_limit(3)
read("abcd")  # expect: Error: field larger than field limit (3)
print(list(csv.DictReader(["x,y", "1", "1,2,3"])))  # expect: [{'x': '1', 'y': None}, {'x': '1', 'y': '2', None: ['3']}]
