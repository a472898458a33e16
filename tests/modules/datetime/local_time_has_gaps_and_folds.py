import os
import time
from datetime import UTC, datetime

os.environ["TZ"] = "EST5EDT,M3.2.0,M11.1.0"
time.tzset()
for hour in 0, 1:
    print(repr(datetime.fromtimestamp(1604208600 + hour * 3600)))
# expect: datetime.datetime(2020, 11, 1, 1, 30)
# expect: datetime.datetime(2020, 11, 1, 1, 30, fold=1)
for shown in datetime(2020, 11, 1, 1, 30), datetime(2020, 3, 8, 2, 30):
    print([str(shown.replace(fold=fold).astimezone(UTC)) for fold in (0, 1)])
# expect: ['2020-11-01 05:30:00+00:00', '2020-11-01 06:30:00+00:00']
# expect: ['2020-03-08 07:30:00+00:00', '2020-03-08 06:30:00+00:00']
print(datetime(2020, 7, 1).astimezone().strftime("%Z %z %:z"))  # expect: EDT -0400 -04:00
