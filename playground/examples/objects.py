class Carriage:
    def __init__(self, cargo, behind):
        self.cargo = cargo
        self.behind = behind


def length(carriage):
    if carriage is None:
        return 0
    return 1 + length(carriage.behind)


train = Carriage("coal", Carriage("post", None))
print(length(train))
