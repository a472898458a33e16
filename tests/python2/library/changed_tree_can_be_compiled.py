import ast


class Halve(ast.NodeTransformer):
    def visit_Num(self, node):
        return ast.BinOp(node, ast.Div(), ast.Num(2))


def run(source):
    exec compile(ast.fix_missing_locations(Halve().visit(ast.parse(source))), "<tree>", "exec") in {}


run("print 7, [x for x in 9, 10L]")  # expect: 3 [4, 5L]
run("from __future__ import division\nprint 7")  # expect: 3.5
for broken in ast.Expression(ast.Num(1)), ast.Module([]), ast.Expression(None):
    try:
        compile(broken, "<tree>", "eval")
    except (TypeError, ValueError) as error:
        print type(error).__name__, error
# expect: TypeError required field "lineno" missing from expr
# expect: TypeError expected Expression node, got Module
# expect: ValueError field body is required for Expression
