"""The groups that /etc/group lists."""

import _accounts

struct_group = _accounts.record_class("grp", "struct_group", "gr_name gr_passwd gr_gid gr_mem")


def getgrall():
    """Every group."""
    rows = _accounts.rows("/etc/group", 4)
    return [struct_group(row[:2] + [int(row[2]), row[3].split(",") if row[3] else []]) for row in rows]


def getgrnam(name):
    """The group with a name. Raises KeyError if there is none."""
    return _accounts.with_name("getgrnam", getgrall(), name)


def getgrgid(id):
    """The group with a number. Raises KeyError if there is none."""
    return _accounts.with_number("getgrgid", getgrall(), id)
