def median(numbers):
    for number in numbers:
        numbers.append(number)
