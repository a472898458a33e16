name = input("What is your name? ")
year = int(input("In what year were you born? "))
print(f"{name}, you turn 100 in {year + 100}.")
