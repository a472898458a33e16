"""The layout of a page, as far as the dialects agree on it."""
import sys
from types import FunctionType, GetSetDescriptorType, MemberDescriptorType, MethodType, ModuleType

from _help import text
from _help.finding import home_of, is_standard, modules_in
from _help.kinds import ancestry, is_class, is_data_descriptor, is_native_function, is_routine

RULE = "-" * 70 + "\n"
LONGEST_ASSIGNMENT = 70
METHODS, CLASS_METHODS, STATIC_METHODS, READONLY, DESCRIPTORS, DATA = GROUPS = (
    "Methods",
    "Class methods",
    "Static methods",
    "Readonly properties",
    "Data descriptors",
    "Data and other attributes",
)


def class_name(cls, module_name):
    """Qualified, unless the page is about its own module."""
    return cls.__name__ if cls.__module__ == module_name else "%s.%s" % (cls.__module__, cls.__name__)


class Layout(object):
    """A subclass supplies `indent`, `docstring`, `routine`, `group_of`, `class_line`, `assignment` and `reference`."""

    SECTIONS = ()
    HIDDEN = frozenset()

    def about(self, thing, requested=None):
        name = requested or getattr(thing, "__name__", None)
        name = name if isinstance(name, str) else None
        subject, home = self.kind_of(thing), home_of(thing)
        if name and "." in name:
            subject += " in " + name.rpartition(".")[0]
        elif home is not None and home is not thing:
            subject += " in module " + home.__name__
        shown, suffix = self.stand_in(thing)
        return "Help on %s%s:\n\n%s" % (subject, suffix, self.entry(shown, name))

    def stand_in(self, thing):
        """What to describe in place of an ordinary instance, and how the title then ends."""
        if isinstance(thing, ModuleType) or is_class(thing) or is_routine(thing) or is_data_descriptor(thing):
            return thing, ""
        return type(thing), " object"

    def kind_of(self, thing):
        if isinstance(thing, ModuleType):
            if thing.__name__ in sys.builtin_module_names:
                return "built-in module " + thing.__name__
            return ("package " if hasattr(thing, "__path__") else "module ") + thing.__name__
        if isinstance(thing, (GetSetDescriptorType, MemberDescriptorType)):
            kind = type(thing).__name__.replace("_", " ")
            return "%s %s.%s" % (kind, class_name(thing.__objclass__, None), thing.__name__)
        kinds = [
            ("built-in function", is_native_function(thing)),
            ("class", is_class(thing)),
            ("function", isinstance(thing, FunctionType)),
            ("method", isinstance(thing, MethodType)),
        ]
        return next(("%s %s" % (kind, thing.__name__) for kind, fits in kinds if fits), type(thing).__name__)

    def entry(self, thing, name, module_name=None, cls=None, owner=None):
        """`cls` is the class whose page this is part of, and `owner` is its ancestor that defines the thing."""
        if isinstance(thing, ModuleType):
            return self.module_page(thing)
        if is_class(thing):
            return self.class_page(thing, name)
        if is_routine(thing) and hasattr(thing, "__name__"):
            return self.routine(thing, name or thing.__name__, module_name, cls, owner)
        if is_data_descriptor(thing):
            return self.descriptor(thing, name)
        return self.assignment(thing, self.assignment_line(thing, name), False)

    def doc(self, thing):
        return (self.docstring(thing) or self.comments(thing)).rstrip()

    def comments(self, thing):
        function = thing.__func__ if isinstance(thing, MethodType) else thing
        if isinstance(function, FunctionType):
            code = function.__code__
            return text.comments_above(text.source_lines(code.co_filename), code.co_firstlineno)
        if not (is_class(thing) or isinstance(thing, ModuleType)):
            return ""
        lines = text.source_lines(getattr(home_of(thing), "__file__", None))
        if is_class(thing):
            return text.comments_above(lines, self.class_line(thing, lines))
        return text.opening_comments(lines)

    def indented_doc(self, thing):
        doc = self.doc(thing)
        return doc and self.indent(doc) + "\n"

    def descriptor(self, thing, name):
        return (name + "\n" if name else "") + self.indented_doc(thing)

    def assignment_line(self, value, name, longest=None):
        line = (name + " = " if name else "") + text.short_repr(value)
        return line if longest is None or len(line) <= longest else line[:longest] + "..."

    def is_listed(self, name, container, exported=None):
        if name in self.HIDDEN:
            return False
        if name.startswith("_") and (name[:2] == name[-2:] == "__" or hasattr(container, "_fields")):
            return True
        return not name.startswith("_") if exported is None else name in exported

    def class_page(self, cls, name):
        title = "class " + cls.__name__ if name in (None, cls.__name__) else "%s = class %s" % (name, cls.__name__)
        if cls.__bases__:
            title += "(%s)" % ", ".join(class_name(base, cls.__module__) for base in cls.__bases__)
        blocks = self.class_introduction(cls, name or cls.__name__)
        for number, (heading, entries) in enumerate(self.member_groups(cls)):
            blocks += [(RULE if number else "") + heading] + entries
        body = "\n".join(blocks).rstrip()
        return title + "\n" + (body and self.indent(body, " |  ") + "\n")

    def class_introduction(self, cls, name):
        doc, order = self.doc(cls), ancestry(cls)
        blocks = [doc + "\n"] if doc else []
        if len(order) > 2:
            names = [class_name(base, cls.__module__) for base in order]
            blocks.append(self.listing("Method resolution order:", names))
        return blocks

    def listing(self, heading, lines):
        return heading + "\n" + "".join("    %s\n" % line for line in lines)

    def member_names(self, cls):
        return [name for name in dir(cls) if self.is_listed(name, cls)]

    def member_groups(self, cls):
        """Each heading with its entries, from the class itself outwards."""
        names = self.member_names(cls)
        for owner in self.listed_ancestors(cls):
            stored = vars(owner)
            members = [(name, self.member(cls, name, stored[name])) for name in names if name in stored]
            names = [name for name in names if name not in stored]
            origin = "defined here" if owner is cls else "inherited from " + class_name(owner, cls.__module__)
            for group in GROUPS:
                entries = [
                    self.member_entry(group, name, value, cls, owner)
                    for name, value in members
                    if self.group_of(stored[name], value) == group
                ]
                if entries:
                    yield "%s %s:\n" % (group, origin), entries

    def listed_ancestors(self, cls):
        return [ancestor for ancestor in ancestry(cls) if ancestor is not object]

    def member(self, cls, name, stored):
        if is_data_descriptor(stored):
            return stored
        try:
            return getattr(cls, name)
        except Exception:
            return stored

    def member_entry(self, group, name, value, cls, owner):
        if group == DATA:
            return self.assignment(value, self.assignment_line(value, name, LONGEST_ASSIGNMENT), True) + "\n"
        if group in (READONLY, DESCRIPTORS):
            return self.descriptor(value, name)
        return self.entry(value, name, cls.__module__, cls, owner)

    def module_page(self, module):
        summary, description = text.split_summary(self.doc(module))
        sections = self.module_members(module)
        sections.update(self.module_parts(module))
        sections["NAME"] = module.__name__ + (summary and " - " + summary)
        sections["DESCRIPTION"] = description
        sections["FILE"] = getattr(module, "__file__", None) or "(built-in)"
        if is_standard(module):
            sections.update(self.reference(module.__name__))
        for fact in ("version", "date", "author", "credits"):
            sections[fact.upper()] = str(getattr(module, "__%s__" % fact, ""))
        titles = [title for title in self.SECTIONS if sections.get(title)]
        return "".join("%s\n%s\n\n" % (title, self.indent(sections[title]).rstrip()) for title in titles)

    def module_parts(self, module):
        files = modules_in(getattr(module, "__path__", ()))
        loaded = [
            name
            for name, value in sorted(vars(module).items())
            if isinstance(value, ModuleType) and value.__name__.startswith(module.__name__ + ".") and name not in files
        ]
        contents = sorted(name + " (package)" * is_package for name, is_package in files.items())
        return {"PACKAGE CONTENTS": "\n".join(contents), "SUBMODULES": "\n".join(loaded)}

    def module_members(self, module):
        exported = getattr(module, "__all__", None)
        classes, functions, data = [], [], []
        for name in dir(module):
            if not self.is_listed(name, module, exported) or not hasattr(module, name):
                continue
            value = getattr(module, name)
            is_own = exported is not None or home_of(value) in (module, None)
            if is_class(value):
                classes += [(name, value)] * is_own
            elif is_routine(value):
                functions += [self.entry(value, name, module.__name__)] if is_own or self.is_lent(value) else []
            elif not isinstance(value, ModuleType):
                data.append(self.assignment(value, self.assignment_line(value, name, LONGEST_ASSIGNMENT), False))
        pages = [self.class_page(cls, name) for name, cls in classes]
        tree = self.class_tree([cls for _, cls in classes], module.__name__)
        return {"CLASSES": "\n".join([tree] + pages), "FUNCTIONS": "\n".join(functions), "DATA": "\n".join(data)}

    def is_lent(self, routine):
        """Whether a module's page lists this though it comes from elsewhere."""
        return is_native_function(routine)

    def class_tree(self, classes, module_name):
        """Each class stands under its bases, as far as the first that is listed too."""
        children = {}
        for cls in classes:
            for base in cls.__bases__:
                children.setdefault(base, set()).add(cls)
                if base in classes:
                    break
        roots = set(cls for cls in classes if not cls.__bases__).union(base for base in children if base not in classes)

        def branch(level, parent, margin):
            for cls in sorted(level, key=lambda cls: (cls.__module__, cls.__name__)):
                bases = ", ".join(class_name(base, module_name) for base in cls.__bases__)
                is_evident = cls.__bases__ in ((), (parent,))
                yield margin + class_name(cls, module_name) + ("" if is_evident else "(%s)" % bases) + "\n"
                for line in branch(children.get(cls, ()), cls, margin + "    "):
                    yield line

        return "".join(branch(roots, None, ""))
