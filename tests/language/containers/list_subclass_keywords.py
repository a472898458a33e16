class Tagged(list):
    def __new__(cls, items, tag=None):
        made = super().__new__(cls)
        made.tag = tag
        return made


tagged = Tagged("ab", tag=1)
print(tagged, tagged.tag)  # expect: ['a', 'b'] 1
try:
    list("ab", tag=1)
except TypeError as error:
    print(error)
# expect: list() takes no keyword arguments
