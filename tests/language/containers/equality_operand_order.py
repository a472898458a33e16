asked = []


class Named:
    def __init__(self, name):
        self.name = name

    def __eq__(self, other):
        asked.append(self.name + other.name)
        return False

    def __hash__(self):
        return 1


def questions(_):
    result = asked[:]
    asked.clear()
    return result


held, wanted = Named("h"), Named("w")
print(questions(wanted in [held]))  # expect: ['hw']
print(questions(wanted in {held}))  # expect: ['hw']
print(questions(wanted in {held: 0}))  # expect: ['hw']
print(questions(held in [held]))  # expect: []
print(questions([held] == [wanted, wanted]))  # expect: []
print(questions((held,) == (wanted, wanted)))  # expect: ['hw']
print(questions({0: held} == {0: wanted}))  # expect: ['hw']
