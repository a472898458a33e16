import pickle
from datetime import date, datetime, time, timedelta, tzinfo


def show(action):
    try:
        print repr(action())
    except Exception as error:
        print "%s: %s" % (type(error).__name__, error)


class Ahead(tzinfo):
    def __init__(self, seconds):
        self.offset = timedelta(0, seconds)

    def utcoffset(self, moment):
        return self.offset


show(lambda: (timedelta(1, 2) / 7, timedelta(microseconds=2.5)))
# expect: (datetime.timedelta(0, 12343, 142857), datetime.timedelta(0, 0, 3))
show(lambda: timedelta(1) / timedelta(1))
# expect: TypeError: unsupported operand type(s) for /: 'datetime.timedelta' and 'datetime.timedelta'
show(lambda: (bool(time()), bool(time(1, tzinfo=Ahead(3600))), bool(time(1))))  # expect: (False, False, True)
show(lambda: date(2020, 1, 1) < 5)  # expect: TypeError: can't compare datetime.date to int
show(lambda: datetime(2020, 1, 1) == datetime(2020, 1, 1, tzinfo=Ahead(0)))
# expect: TypeError: can't compare offset-naive and offset-aware datetimes
show(lambda: time(tzinfo=Ahead(30)).utcoffset())
# expect: ValueError: tzinfo.utcoffset() must return a whole number of minutes
show(lambda: date(1899, 1, 1).strftime("%Y"))
# expect: ValueError: year=1899 is before 1900; the datetime strftime() methods require year >= 1900
show(lambda: date(0, 1, 1))  # expect: ValueError: year is out of range
show(lambda: datetime.strptime("2020 1.5", "%Y %S.%f").isocalendar())  # expect: (2020, 1, 3)
show(lambda: [day.day for day in set(date(2020, 1, n) for n in range(1, 8))])  # expect: [7, 4, 5, 2, 3, 1, 6]
show(lambda: pickle.loads(pickle.dumps(datetime(2020, 1, 2, 3))))  # expect: datetime.datetime(2020, 1, 2, 3, 0)
