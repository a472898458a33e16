import argparse

parser = argparse.ArgumentParser(exit_on_error=False)
parser.add_argument("--colour", choices=["red", "green"])
parser.add_argument("--size", type=int, choices=range(1, 3))
for arguments in ["--colour", "blue"], ["--size", "7"]:
    try:
        parser.parse_args(arguments)
    except argparse.ArgumentError as error:
        print(error)
# expect: argument --colour: invalid choice: 'blue' (choose from 'red', 'green')
# expect: argument --size: invalid choice: 7 (choose from 1, 2)
