"""Reading and writing tables of text."""
from __future__ import absolute_import, division

import io
import sys
from itertools import islice
from operator import index

import numpy as np
from numpy._arguments import text_types, to_tuple, unsupported, warn

_IS_PYTHON_2 = sys.version_info[0] == 2


def _path_of(file):
    """The path that an argument names, or None if it is a file or some lines."""
    path = file.__fspath__() if hasattr(file, "__fspath__") else file
    return path if isinstance(path, text_types) else None


def _open(path, mode, encoding):
    if path.endswith((".bz2", ".xz", ".lzma")):
        raise unsupported("files compressed as %s" % path.rpartition(".")[2])
    if path.endswith(".gz"):
        import gzip

        return gzip.open(path, mode) if _IS_PYTHON_2 else gzip.open(path, mode + "t", encoding=encoding)
    if _IS_PYTHON_2 and encoding is None:
        return open(path, "rU" if mode == "r" else mode)
    return io.open(path, mode, encoding=encoding)


def _check_marks(comments, delimiter, quote):
    for mark in delimiter, quote:
        if mark is not None and not (isinstance(mark, text_types) and len(mark) == 1):
            message = "Text reading control character must be a single unicode character or None; but got: %r"
            raise TypeError(message % (mark,))
    if delimiter in ("\n", "\r"):
        raise TypeError("control character 'delimiter' cannot be a newline (`\\r` or `\\n`).")
    if "" in comments:
        raise ValueError("comments cannot be an empty string. Use comments=None to disable comments.")
    if delimiter in comments:
        raise TypeError("The values for control characters 'comment' and 'delimiter' are incompatible")


def _plain_rows(lines, comments, delimiter):
    for line in lines:
        for mark in comments:
            line = line.partition(mark)[0]
        line = line.rstrip("\r\n")
        if "\n" in line or "\r" in line:
            raise ValueError(
                "Found an unquoted embedded newline within a single line of input.  This is currently not supported."
            )
        fields = line.split(delimiter) if line else []
        if fields:
            yield fields


def _quoted_rows(lines, comments, delimiter, quote):
    """A quote counts only at the start of a field. Inside one a doubled quote is a quote, and a line may end."""
    fields, field, state = [], None, "plain"
    for line in lines:
        for place, character in enumerate(line):
            if state == "quoted":
                field, state = (field, "closed") if character == quote else (field + character, state)
                continue
            is_doubled, state = state == "closed", "plain"
            if character == quote and (field is None or is_doubled):
                field, state = field + quote if is_doubled else "", "quoted"
            elif character in "\r\n" or line.startswith(comments, place):
                break
            elif character == delimiter or delimiter is None and character.isspace():
                fields, field = fields + ([field or ""] if delimiter or field is not None else []), None
            else:
                field = (field or "") + character
        if state != "quoted":
            if field is not None or fields and delimiter:
                fields.append(field or "")
            if fields:
                yield fields
            fields, field, state = [], None, "plain"
    if field is not None:
        yield fields + [field]


def _strict(parse):
    """Python's own parsers allow underscores and the digits of other scripts, which NumPy's do not."""

    def parse_field(field):
        field = field.strip()
        if "_" in field or field and max(field) > "~":
            raise ValueError(field)
        return parse(field)

    return parse_field


def _parser_for(dtype):
    if dtype.kind not in "iu":
        parse = {"f": float, "c": lambda field: complex(field.replace("+-", "-")), "b": lambda field: int(field) != 0}
        return _strict(parse[dtype.kind]) if dtype.kind in parse else lambda field: field
    limits = np.iinfo(dtype)

    def parse_integer(field):
        number = int(field)
        if not limits.min <= number <= limits.max:
            raise ValueError(field)
        return number

    return _strict(parse_integer)


def _column_parsers(dtype, converters, columns, width):
    if callable(converters):
        return [converters] * len(columns)
    if not isinstance(converters, (dict, type(None))):
        raise TypeError("converters must be a dictionary mapping columns to converter functions or a single callable.")
    own = {}
    for column, convert in (converters or {}).items():
        if not -width <= column < width:
            message = "converter specified for column %d, which is invalid for the number of fields %d."
            raise ValueError(message % (column, width))
        own[column % width] = convert
    return [own.get(column % width) or _parser_for(dtype) for column in columns]


def _parsed_rows(rows, dtype, converters, usecols):
    table, width = [], None
    for number, fields in enumerate(rows):
        if width is None:
            width = len(fields)
            columns = range(width) if usecols is None else usecols
            plan = list(zip(columns, _column_parsers(dtype, converters, columns, width)))
        if len(fields) != width and usecols is None:
            raise ValueError(
                "the number of columns changed from %d to %d at row %d; use `usecols` to select a subset and avoid "
                "this error" % (width, len(fields), number + 1)
            )
        table.append([_parsed(fields, number, column, parse, dtype) for column, parse in plan])
    return table


def _parsed(fields, number, column, parse, dtype):
    if not -len(fields) <= column < len(fields):
        raise ValueError("invalid column index %d at row %d with %d columns" % (column, number + 1, len(fields)))
    try:
        return parse(fields[column])
    except Exception as cause:
        place = "at row %d, column %d" % (number, column % len(fields) + 1)
        error = ValueError("could not convert string %.100r to %s %s." % (fields[column], dtype, place))
        error.__cause__ = cause if getattr(parse, "__module__", None) != __name__ else None
    raise error


def _rows_of(source, comments, delimiter, quote, encoding, skipped):
    try:
        lines = islice(source, skipped, None)
    except TypeError:
        message = "fname must be a string, filehandle, list of strings,\nor generator. Got %s instead."
        raise ValueError(message % type(source))
    lines = (line if isinstance(line, text_types) else line.decode(encoding or "latin1") for line in lines)
    return _plain_rows(lines, comments, delimiter) if quote is None else _quoted_rows(lines, comments, delimiter, quote)


def loadtxt(
    fname,
    dtype=float,
    comments="#",
    delimiter=None,
    converters=None,
    skiprows=0,
    usecols=None,
    unpack=False,
    ndmin=0,
    encoding=None,
    max_rows=None,
    *,
    quotechar=None,
):
    """The table in a file of text, in which every row has the same number of values."""
    dtype = np.dtype(dtype)
    comments = (comments,) if isinstance(comments, text_types) else tuple(comments or ())
    _check_marks(comments, delimiter, quotechar)
    if ndmin not in (0, 1, 2):
        raise ValueError("Illegal value of ndmin keyword: %s" % ndmin)
    if index(skiprows) < 0 or max_rows is not None and index(max_rows) < 0:
        raise ValueError("argument must be nonnegative")
    usecols = None if usecols is None else [index(column) for column in to_tuple(usecols)]
    path = _path_of(fname)
    source = fname if path is None else _existing(path, encoding)
    try:
        rows = _rows_of(source, comments, delimiter, quotechar, encoding, skiprows)
        table = _parsed_rows(islice(rows, max_rows), dtype, converters, usecols)
    finally:
        if path is not None:
            source.close()
    if not table:
        warn('loadtxt: input contained no data: "%s"' % (fname,), UserWarning)
    result = np.array(table, dtype) if table else np.empty((0, len(usecols or [0])), dtype)
    if ndmin < 2:
        result = np.array(result.squeeze(), ndmin=ndmin, copy=None)
    return result.T if unpack else result


def _existing(path, encoding):
    from os.path import exists

    if not exists(path):
        raise (IOError if _IS_PYTHON_2 else FileNotFoundError)("%s not found." % path)
    return _open(path, "r", encoding)


def fromstring(string, dtype=float, count=-1, sep=""):
    """The numbers in a text, which a separator divides."""
    if not sep:
        raise ValueError("The binary mode of fromstring is removed, use frombuffer instead")
    fields = (string if isinstance(string, text_types) else string.decode("latin1")).split(sep.strip() or None)
    fields = fields[:-1] if fields and not fields[-1].strip() else fields
    parse = _parser_for(np.dtype(dtype))
    try:
        return np.array([parse(field) for field in (fields if count < 0 else fields[:count])], dtype)
    except ValueError:
        pass
    raise ValueError("string or file could not be read to its end due to unmatched data")


def _row_format(fmt, table, delimiter):
    width, is_complex = table.shape[1], table.dtype.kind == "c"
    if isinstance(fmt, (list, tuple)):
        if len(fmt) != width:
            raise AttributeError("fmt has wrong shape.  %s" % (fmt,))
        return delimiter.join(fmt)
    if not isinstance(fmt, text_types):
        raise ValueError("invalid fmt: %r" % (fmt,))
    if fmt.count("%") == 1:
        return delimiter.join([" (%s+%sj)" % (fmt, fmt) if is_complex else fmt] * width)
    if fmt.count("%") != (2 * width if is_complex else width):
        raise ValueError("fmt has wrong number of %% formats:  %s" % fmt)
    return fmt


def _row_text(row, row_format):
    if row.dtype.kind == "c":
        return (row_format % tuple([part for item in row for part in (item.real, item.imag)])).replace("+-", "-")
    try:
        return row_format % tuple(row)
    except TypeError:
        raise TypeError("Mismatch between array dtype ('%s') and format specifier ('%s')" % (row.dtype, row_format))


def _write(file, text, encoding):
    """Whether the file takes text or bytes."""
    try:
        file.write(text)
    except TypeError:
        file.write(text.decode("latin1") if isinstance(text, bytes) else text.encode(encoding or "latin1"))


def savetxt(fname, X, fmt="%.18e", delimiter=" ", newline="\n", header="", footer="", comments="# ", encoding=None):
    """Writes an array with one or two axes to a file of text."""
    table, path = np.asarray(X), _path_of(fname)
    if path is None and not hasattr(fname, "write"):
        raise ValueError("fname must be a string or file handle")
    if table.ndim not in (1, 2):
        raise ValueError("Expected 1D or 2D array, got %dD array instead" % table.ndim)
    table = table[:, None] if table.ndim == 1 else table
    row_format = _row_format(fmt, table, delimiter)
    above, below = [[comments + text.replace("\n", "\n" + comments)] if text else [] for text in (header, footer)]
    # The whole text is made first, so that a wrong format leaves an existing file as it was.
    text = "".join([line + newline for line in above + [_row_text(row, row_format) for row in table] + below])
    if path is None:
        _write(fname, text, encoding)
    else:
        with _open(path, "w", encoding) as file:
            _write(file, text, encoding)
