import collections
def attempt(action):
    try:
        action()
    except Exception as error:
        return error
class Account:
    def __init__(self):
        self.balance = self._secret = 0
    def show(self):
        return balance
    def inside(self):
        return self.secret
def local():
    counter = 1
    return countr
stream = 1
raise ExceptionGroup("hints", [
    attempt(lambda: pritn),
    attempt(lambda: math),
    attempt(lambda: strea),
    attempt(lambda: Stream.x),
    attempt(lambda: [].apend),
    attempt(lambda: Account().secret),
    attempt(lambda: collections.dequ),
    attempt(Account().show),
    attempt(Account().inside),
    attempt(local),
])
