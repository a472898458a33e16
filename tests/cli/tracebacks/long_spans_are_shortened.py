def fail(*args):
    return (args[0]  # a comment with a + and a (
            +
            "text")
def outer():
    print(fail(
        1,
        2,
        3,
        4,
        5,
    ), 6)
def three():
    x = outer(

    ).real
assert (
    three(
    )
)
