"""The users that /etc/passwd lists."""

import _accounts

struct_passwd = _accounts.record_class(
    "pwd", "struct_passwd", "pw_name pw_passwd pw_uid pw_gid pw_gecos pw_dir pw_shell"
)


def getpwall():
    """Every user."""
    rows = _accounts.rows("/etc/passwd", 7)
    return [struct_passwd(row[:2] + [int(row[2]), int(row[3])] + row[4:]) for row in rows]


def getpwnam(name):
    """The user with a name. Raises KeyError if there is none."""
    return _accounts.with_name("getpwnam", getpwall(), name)


def getpwuid(uidobj):
    """The user with a number. Raises KeyError if there is none."""
    return _accounts.with_number("getpwuid", getpwall(), uidobj)
