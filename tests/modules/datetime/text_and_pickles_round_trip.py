import pickle
from datetime import date, datetime, time


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


for text in "2020-01-02", "20200102T0304", "2020-W01-4 03:04:05,1234567Z", "2020-01-02 03:04:05 +01:00", "2020-1-2":
    show(lambda: str(datetime.fromisoformat(text)))
# expect: '2020-01-02 00:00:00'
# expect: '2020-01-02 03:04:00'
# expect: '2020-01-02 03:04:05.123456+00:00'
# expect: '2020-01-02 03:04:05+01:00'
# expect: ValueError: Invalid isoformat string: '2020-1-2'
show(lambda: time.fromisoformat("T03:04-00:30"))
# expect: datetime.time(3, 4, tzinfo=datetime.timezone(datetime.timedelta(days=-1, seconds=84600)))
show(lambda: datetime.strptime("2 Jan 2020 3pm", "%d %b %Y %I%p"))  # expect: datetime.datetime(2020, 1, 2, 15, 0)
moment = datetime(2020, 1, 2, 3, 4, 5, 6000, fold=1)
print(f"{moment:%A %f}", moment.isoformat(timespec="milliseconds"), moment.ctime())
# expect: Thursday 006000 2020-01-02T03:04:05.006 Thu Jan  2 03:04:05 2020
print([pickle.loads(pickle.dumps(moment, protocol)).fold for protocol in (2, 4)])  # expect: [0, 1]


class Birthday(date):
    pass


show(lambda: (Birthday.fromordinal(730000), Birthday(2000, 1, 1).replace(day=2)))
# expect: (Birthday(1999, 9, 3), Birthday(2000, 1, 2))
