def median(numbers):
    while numbers:
        numbers = numbers + numbers
