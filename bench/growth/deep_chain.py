"""Very deep structures: a chain of objects, and one of nested tuples, built and then walked."""
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 500000 * SIZE


class Link(object):
    def __init__(self, value, rest):
        self.value, self.rest = value, rest


def reverse(link):
    done = None
    while link is not None:
        rest, link.rest = link.rest, done
        done, link = link, rest
    return done


def main():
    chain, nest = None, ()
    for number in range(COUNT):
        chain, nest = Link(number, chain), (number, nest)
    for _ in range(5):
        chain = reverse(chain)
    total = 0
    while nest:
        value, nest = nest
        total += (value - chain.value) % 7
        chain = chain.rest
    return total


print(main())
