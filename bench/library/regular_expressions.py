"""Regular expressions: matching lines, scanning text, substituting and splitting."""
import re

LINE = re.compile(r"(\d+)\.(\d+)\.(\d+)\.(\d+) - (?P<user>\w+) \[([^\]]+)\] \"(GET|POST) (\S+)\" (\d{3})$")
TOKEN = re.compile(r"\s*(?:(?P<number>\d+(?:\.\d*)?)|(?P<name>[A-Za-z_]\w*)|(?P<operator>[-+*/()=]))")
WORDS = "the quick Brown fox jumped over 12 lazy dogs, then wrote to fox@example.org about 3.5 hens.".split()


def log_line(i):
    method = "GET" if i % 3 else "POST"
    return '10.%d.%d.%d - user%d [day %d] "%s /page/%d" %d' % (i % 7, i % 251, i % 13, i % 97, i % 28, method, i, 200 + i % 5)


def match_lines(lines):
    total = 0
    for line in lines:
        found = LINE.match(line)
        if found and found.group(7) == "GET":
            total += len(found.group("user")) + found.end(8)
    return total


def count_tokens(source):
    return sum(1 for token in TOKEN.finditer(source) if token.lastgroup == "name")


def edit(text):
    addresses = re.findall(r"[\w.]+@[\w.]+\.\w+", text)
    swapped = re.sub(r"(\w+) (\w+)", r"\2 \1", text)
    shouted = re.sub(r"\b[a-f]\w*", lambda found: found.group().upper(), text)
    return len(addresses) + len(swapped) + len(shouted) + len(re.split(r"[,.]\s*", text))


lines = [log_line(i) for i in range(20000)]
source = "total = (price_1 + 2.5) * count - 17 / rate " * 5000
text = " ".join(WORDS[i * i % 101 % len(WORDS)] for i in range(60000))
print(sum(match_lines(lines) for _ in range(75)))
print(sum(count_tokens(source) for _ in range(50)))
print(sum(edit(text) for _ in range(50)))
