class Loud(str):
    def __str__(self):
        return "LOUD"


word = Loud("quiet")
print(word, f"{word}", f"{word:6}|", "%s" % word, word + "", word == "quiet")
# expect: LOUD LOUD quiet | LOUD quiet True
print(type(word[:]).__name__, type(word.strip()).__name__, {"quiet": 1}[word])  # expect: str str 1
try:
    format(word, "d")
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Unknown format code 'd' for object of type 'Loud'
