# One program, two answers.
marks = [7, 8, 8, 7]
print("Marks: %d" % len(marks))

mean = sum(marks) / len(marks)
print("Mean: %s" % mean)
