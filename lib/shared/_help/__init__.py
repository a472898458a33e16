"""What help() shows. This folder's code runs in both dialects, and each adds its own `pages` and `dialect`."""
import sys

from _help import dialect
from _help.finding import MISSING, locate, module_names
from _help.pages import Pages

WELCOME = """\
This is the help of Python %d.%d, as Amphis runs it.

Enter the name of a module, class or function, such as "math" or "str.split".
"modules" and "keywords" list what there is. To leave, enter "quit".
""" % sys.version_info[:2]

LANGUAGE_TOPIC = """\
Amphis does not include the language reference. For %%r, see
https://docs.python.org/%d.%d/reference/

""" % sys.version_info[:2]


def show(subject):
    """Prints the page about an object, or about whatever a string names."""
    sys.stdout.write(_about_name(subject.strip()) if type(subject) is str else Pages().about(subject) + "\n")


def converse():
    """Answers one name after another."""
    sys.stdout.write(WELCOME + "\n")
    while True:
        try:
            name = dialect.read_line("help> ").strip().strip("'\"")
        except (EOFError, KeyboardInterrupt):
            break
        if name.lower() in ("", "q", "quit", "exit"):
            break
        show(name)
    sys.stdout.write("\nLeaving help. From Python, help(object) shows the same pages.\n")


def _about_name(name):
    import keyword

    if name == "":
        return Pages().about(name) + "\n"
    if name in ("modules", "keywords"):
        return _columns(module_names() if name == "modules" else keyword.kwlist)
    found = locate(name)
    if found is not MISSING:
        return Pages().about(found, name) + "\n"
    is_topic = keyword.iskeyword(name) or name in ("topics", "symbols")
    return (LANGUAGE_TOPIC if is_topic else dialect.NOT_FOUND) % name


def _columns(words, count=4, width=20):
    words = sorted(words)
    height = -(-len(words) // count)
    rows = ["".join((word + " ").ljust(width) for word in words[row::height]).rstrip() for row in range(height)]
    return "\n%s\n\n" % "\n".join(rows)
