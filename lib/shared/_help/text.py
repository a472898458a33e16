"""Tidying docstrings, finding the comments that stand in for them, and shortening values."""
import linecache
import re

from _help import dialect

LONGEST_VALUE = 100


def cleaned(doc):
    """Without the margin that the source gave it, and without blank lines at either end."""
    lines = doc.expandtabs().split("\n")
    margin = min([_margin(line) for line in lines[1:] if line.strip()] or [0])
    return "\n".join([lines[0].lstrip()] + [line[margin:] for line in lines[1:]]).strip("\n")


def split_summary(doc):
    """The first line, if it stands alone, and the rest."""
    lines = doc.strip().split("\n")
    if len(lines) > 1 and lines[1].strip():
        return "", "\n".join(lines)
    return lines[0], "\n".join(lines[2:])


def _margin(line):
    return len(line) - len(line.lstrip())


def _is_comment(line):
    return line.lstrip().startswith("#")


def source_lines(filename):
    is_file = isinstance(filename, str) and not filename.startswith("<")
    return [line.expandtabs() for line in linecache.getlines(filename)] if is_file else []


def comments_above(lines, number):
    """The comments just above a line, at its own indentation."""
    if not 0 < number <= len(lines):
        return ""
    start = end = number - 1
    while start > 0 and _is_comment(lines[start - 1]) and _margin(lines[start - 1]) == _margin(lines[end]):
        start -= 1
    return re.sub(r"\A(#\s*\n)+|(^#\s*\n)+\Z", "", "".join(line.lstrip() for line in lines[start:end]), flags=re.M)


def opening_comments(lines):
    found = re.match(r"(?:#!.*\n)?(?:[ ]*#?[ ]*\n)*((?:#.*\n)*)", "".join(lines))
    return found.group(1)


def _elided(text):
    return text if len(text) <= LONGEST_VALUE else "%s...%s" % (text[:48], text[-49:])


class _Shortener(dialect.Repr):
    def __init__(self):
        dialect.Repr.__init__(self)
        self.maxlist = self.maxtuple = 20
        self.maxdict = 10

    def repr1(self, value, level):
        return getattr(self, "repr_" + type(value).__name__, self.repr_instance)(value, level)

    def repr_str(self, value, level):
        text = _elided(value)
        quoted = repr(text)
        reads_better_raw = "\\" in text and "\\" not in quoted.replace("\\\\", "")
        return "r" + quoted[0] + text + quoted[0] if reads_better_raw else quoted

    def repr_instance(self, value, level):
        try:
            return _elided(re.sub(r" at 0x[0-9a-fA-F]+(>+)$", r"\1", repr(value)))
        except Exception:
            return "<%s instance>" % value.__class__.__name__


short_repr = _Shortener().repr
