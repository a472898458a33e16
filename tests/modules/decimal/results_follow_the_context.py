import decimal
import doctest
from decimal import ROUND_HALF_UP, Decimal, Inexact, localcontext
from fractions import Fraction


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


show(lambda: Decimal("0.1") * 3 + Decimal("1.20"))  # expect: Decimal('1.50')
show(lambda: (Decimal(1) / 7, Decimal(2).sqrt(), Decimal(2) ** Decimal("0.5"), Decimal(10).ln()))
# expect: (Decimal('0.1428571428571428571428571429'), Decimal('1.414213562373095048801688724'), Decimal('1.414213562373095048801688724'), Decimal('2.302585092994045684017991455'))
show(lambda: Decimal("2.665").quantize(Decimal("0.01"), ROUND_HALF_UP))  # expect: Decimal('2.67')
show(lambda: Decimal(1).copy_sign(-2))  # expect: Decimal('-1')
show(lambda: (Decimal(0.1), Decimal("0.5") == Fraction(1, 2), hash(Decimal("2.50")) == hash(2.5)))
# expect: (Decimal('0.1000000000000000055511151231257827021181583404541015625'), True, True)
print(f"{Decimal('-1234567.891'):>16,.2f}")  # expect:    -1,234,567.89
with localcontext(prec=3, traps=[Inexact]):
    show(lambda: Decimal(1) / 3)
# expect: Inexact: [<class 'decimal.Inexact'>]
show(lambda: Decimal("one"))  # expect: InvalidOperation: [<class 'decimal.ConversionSyntax'>]
show(lambda: Decimal(1) + 0.5)  # expect: TypeError: unsupported operand type(s) for +: 'decimal.Decimal' and 'float'

runner = doctest.DocTestRunner()
for cls in Decimal, decimal.Context:
    for examples in doctest.DocTestFinder().find(cls, globs=vars(decimal)):
        runner.run(examples)
print(runner.failures, runner.tries > 0)  # expect: 0 True
