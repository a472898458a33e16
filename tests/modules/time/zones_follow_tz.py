import os
import time

for zone in ("UTC0", "CET-1CEST,M3.5.0,M10.5.0/3", "<+0545>-5:45", "AEST-10AEDT,M10.1.0,M4.1.0/3"):
    os.environ["TZ"] = zone
    time.tzset()
    print(time.tzname, time.timezone, time.altzone, time.daylight)
    for seconds in (1711846799, 1711846800, 1730000000):
        local = time.localtime(seconds)
        print(time.strftime("%F %T %Z %z", local), local.tm_isdst, time.mktime(local) == seconds)
    print([time.mktime((2024, 13, 32, 25, 0, 0, 0, 0, summer)) for summer in (-1, 0, 1)], time.ctime(10**9))
# expect: ('UTC', 'UTC') 0 0 0
# expect: 2024-03-31 00:59:59 UTC +0000 0 True
# expect: 2024-03-31 01:00:00 UTC +0000 0 True
# expect: 2024-10-27 03:33:20 UTC +0000 0 True
# expect: [1738458000.0, 1738458000.0, 1738454400.0] Sun Sep  9 01:46:40 2001
# expect: ('CET', 'CEST') -3600 -7200 1
# expect: 2024-03-31 01:59:59 CET +0100 0 True
# expect: 2024-03-31 03:00:00 CEST +0200 1 True
# expect: 2024-10-27 04:33:20 CET +0100 0 True
# expect: [1738454400.0, 1738454400.0, 1738450800.0] Sun Sep  9 03:46:40 2001
# expect: ('+0545', '+0545') -20700 -20700 0
# expect: 2024-03-31 06:44:59 +0545 +0545 0 True
# expect: 2024-03-31 06:45:00 +0545 +0545 0 True
# expect: 2024-10-27 09:18:20 +0545 +0545 0 True
# expect: [1738437300.0, 1738437300.0, 1738433700.0] Sun Sep  9 07:31:40 2001
# expect: ('AEST', 'AEDT') -36000 -39600 1
# expect: 2024-03-31 11:59:59 AEDT +1100 1 True
# expect: 2024-03-31 12:00:00 AEDT +1100 1 True
# expect: 2024-10-27 14:33:20 AEDT +1100 1 True
# expect: [1738418400.0, 1738422000.0, 1738418400.0] Sun Sep  9 11:46:40 2001
