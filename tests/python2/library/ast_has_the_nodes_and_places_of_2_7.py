import ast


def show(source):
    print ast.dump(ast.parse(source).body[0], False)


show("print >>f, `a`, u'b', 1L,")
# expect: Print(Name('f', Load()), [Repr(Name('a', Load())), Str(u'b'), Num(1L)], False)
show("f(a, *b, c=-1, **d)")
# expect: Expr(Call(Name('f', Load()), [Name('a', Load())], [keyword('c', Num(-1))], Name('b', Load()), Name('d', Load())))
show("x[1:2, ...], x[::]")
# expect: Expr(Tuple([Subscript(Name('x', Load()), ExtSlice([Slice(Num(1), Num(2), None), Ellipsis()]), Load()), Subscript(Name('x', Load()), Slice(None, None, Name('None', Load())), Load())], Load()))
show("def f(a, (b, c)=None, *d): exec a in b")
# expect: FunctionDef('f', arguments([Name('a', Param()), Tuple([Name('b', Store()), Name('c', Store())], Store())], 'd', None, [Name('None', Load())]), [Exec(Name('a', Load()), Name('b', Load()), None)], [])
show("with a as b, c: raise d, e")
# expect: With(Name('a', Load()), Name('b', Store()), [With(Name('c', Load()), None, [Raise(Name('d', Load()), Name('e', Load()), None)])])
show("try: pass\nexcept E, e.x: pass\nfinally: pass")
# expect: TryFinally([TryExcept([Pass()], [ExceptHandler(Name('E', Load()), Attribute(Name('e', Load()), 'x', Store()), [Pass()])], [])], [Pass()])

sum_node = ast.parse("(a) + b - c", mode="eval").body
print sum_node.col_offset, sum_node.left.col_offset  # expect: 8 0
text = ast.parse("x = '''a\nb'''").body[0].value
print text.lineno, text.col_offset  # expect: 2 -1
print ast.literal_eval("{'a': (1, 2.5, None, [True])}")  # expect: {'a': (1, 2.5, None, [True])}
