raise ExceptionGroup("forms", [
    SyntaxError(),
    SyntaxError("no line", ("file", None, None, None)),
    SyntaxError("no offset", ("file", 1, None, "  text\n")),
    SyntaxError("past the end", ("", 1, 40, "text\n", 1, 50)),
    SyntaxError("several lines", ("file", 1, 3, "  long text\n", 2, 1)),
    SyntaxError("in the margin", ("file", 1, 1, "  text\n", 1, 4)),
    IndentationError("backwards", ("file", 1, 3, "text", 1, 1)),
])
