from datetime import UTC, date, datetime, time, timedelta, timezone


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


show(lambda: date(2024, 2, 28) + timedelta(2))  # expect: datetime.date(2024, 3, 1)
show(lambda: date.max - date.min)  # expect: datetime.timedelta(days=3652058)
show(lambda: [timedelta(microseconds=n / 2).microseconds for n in (1, 3, 5)])  # expect: [0, 2, 2]
show(lambda: (timedelta(1) / 7, timedelta(hours=1) * 0.1, divmod(timedelta(1), timedelta(hours=7))))
# expect: (datetime.timedelta(seconds=12342, microseconds=857143), datetime.timedelta(seconds=360), (3, datetime.timedelta(seconds=10800)))
show(lambda: str(-timedelta(microseconds=1)))  # expect: '-1 day, 23:59:59.999999'
show(lambda: date(2021, 1, 3).isocalendar())  # expect: datetime.IsoCalendarDate(year=2020, week=53, weekday=7)
noon = datetime(2020, 1, 1, 12, tzinfo=UTC)
east = noon.astimezone(timezone(timedelta(hours=5, minutes=30)))
print(east, east == noon, hash(east) == hash(noon), east.timestamp())
# expect: 2020-01-01 17:30:00+05:30 True True 1577880000.0
show(lambda: noon < datetime(2020, 1, 1))  # expect: TypeError: can't compare offset-naive and offset-aware datetimes
show(lambda: noon == datetime(2020, 1, 1, 12))  # expect: False
show(lambda: date.max + timedelta(1))  # expect: OverflowError: date value out of range
show(lambda: timedelta.max * 2)  # expect: OverflowError: days=1999999999; must have magnitude <= 999999999
show(lambda: date(2023, 2, 29))  # expect: ValueError: day is out of range for month
show(lambda: date(2023, 2))  # expect: TypeError: function missing required argument 'day' (pos 3)
show(lambda: time(24))  # expect: ValueError: hour must be in 0..23
