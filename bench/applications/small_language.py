"""A small language: its tokenizer, parser, printer and interpreter."""
import operator
import sys
from collections import namedtuple

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
Token = namedtuple("Token", "kind text position")
KEYWORDS = frozenset(["let", "in", "if", "then", "else"])
OPERATORS = {"<": (1, operator.lt), "+": (2, operator.add), "-": (2, operator.sub), "*": (3, operator.mul), "%": (3, operator.mod)}


def tokenize(source):
    position = 0
    while position < len(source):
        start, character = position, source[position]
        position += 1
        if character.isspace():
            continue
        if character.isalnum():
            while position < len(source) and source[position].isalnum():
                position += 1
        text = source[start:position]
        kind = "number" if text.isdigit() else "name" if text[0].isalpha() and text not in KEYWORDS else text
        yield Token(kind, text, start)
    yield Token("end", "", position)


class Node(object):
    def __init__(self, *parts, **details):
        self.parts = parts
        self.position = details.get("position")


class Number(Node):
    pass


class Name(Node):
    pass


class Binary(Node):
    pass


class Let(Node):
    pass


class Choice(Node):
    pass


class Parser(object):
    def __init__(self, source):
        self.tokens = tokenize(source)
        self.token = next(self.tokens)

    def take(self, kind=None):
        token = self.token
        if kind is not None and token.kind != kind:
            raise SyntaxError("expected {} at {}".format(kind, token.position))
        self.token = next(self.tokens, token)
        return token

    def after(self, kind):
        self.take(kind)
        return self.expression()

    def operand(self):
        token = self.take()
        if token.kind == "number":
            return Number(int(token.text), position=token.position)
        if token.kind == "name":
            return Name(token.text, position=token.position)
        if token.kind == "let":
            return Let(self.take("name").text, self.after("="), self.after("in"))
        if token.kind == "if":
            return Choice(self.expression(), self.after("then"), self.after("else"))
        inner = self.expression()
        self.take(")")
        return inner

    def expression(self, weakest=1):
        left = self.operand()
        while self.token.kind in OPERATORS and OPERATORS[self.token.kind][0] >= weakest:
            symbol = self.take().kind
            left = Binary(symbol, left, self.expression(OPERATORS[symbol][0] + 1))
        return left


class Interpreter(object):
    def visit(self, node, scope):
        return getattr(self, "visit_" + type(node).__name__.lower())(scope, *node.parts)

    def visit_number(self, scope, value):
        return value

    def visit_name(self, scope, name):
        return scope[name]

    def visit_binary(self, scope, symbol, left, right):
        return OPERATORS[symbol][1](self.visit(left, scope), self.visit(right, scope))

    def visit_let(self, scope, name, value, body):
        inner = scope.copy()
        inner[name] = self.visit(value, scope)
        return self.visit(body, inner)

    def visit_choice(self, scope, test, yes, no):
        return self.visit(yes if self.visit(test, scope) else no, scope)


TEMPLATES = {Binary: "({1} {0} {2})", Let: "(let {} = {} in {})", Choice: "(if {} then {} else {})"}


def show(node):
    if not isinstance(node, Node):
        return str(node)
    return TEMPLATES.get(type(node), "{}").format(*[show(part) for part in node.parts])


def program(depth, key):
    if depth == 0:
        return ["x", "total", str(key % 89)][key % 3]
    forms = ["(%s + %s * %s %% 101)", "(let total = %s in %s - %s)", "(if %s < 40 then %s else %s)"]
    return forms[key % 3] % tuple(program(depth - 1, key * 5 % 1009 + i) for i in range(3))


total = 0
for key in range(130 * SIZE):
    tree = Parser(show(Parser(program(6, key)).expression())).expression()
    total += sum(Interpreter().visit(tree, {"x": x, "total": key}) for x in range(20))
print(total)
