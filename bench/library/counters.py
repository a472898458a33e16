"""Counter: counting words, letters and pairs, and the most common of them."""
from collections import Counter

words = ["w%d" % (i * i % 9973) for i in range(200000)]
text = " ".join(words)

total = 0
for _ in range(75):
    total += Counter(words).most_common(10)[-1][1]
for _ in range(25):
    total += Counter(text).most_common(3)[-1][1]
for _ in range(12):
    total += len(Counter(zip(words, words[1:])))
print(total)

seen = Counter()
for _ in range(25):
    for word in words:
        seen[word] += 1
print(len(seen - Counter(words[:5000])))
print(sum(Counter(word) == Counter(other) for word, other in zip(words, words[7:])))
