import time

print time.gmtime(86400.9), hasattr(time.gmtime(), "tm_zone"), hasattr(time, "monotonic"), type(time.clock())
# expect: time.struct_time(tm_year=1970, tm_mon=1, tm_mday=2, tm_hour=0, tm_min=0, tm_sec=0, tm_wday=4, tm_yday=2, tm_isdst=0) False False <type 'float'>
print time.asctime([1, 2, 3, 4, 5, 6, 0, 1, 0]), repr(time.strftime(u"%Y", time.gmtime(0)))
# expect: Mon Feb  3 04:05:06 2001 '1970'
print time.strptime("2004-02-29 13", "%Y-%m-%d %H")
# expect: time.struct_time(tm_year=2004, tm_mon=2, tm_mday=29, tm_hour=13, tm_min=0, tm_sec=0, tm_wday=6, tm_yday=60, tm_isdst=-1)
print time.strptime("2015 0 Mon", "%Y %W %a")
# expect: time.struct_time(tm_year=2014, tm_mon=12, tm_mday=29, tm_hour=0, tm_min=0, tm_sec=0, tm_wday=0, tm_yday=363, tm_isdst=-1)
for action in lambda: time.sleep(-1), lambda: time.gmtime("a"), lambda: time.strptime("Feb 30", "%b %d"):
    try:
        action()
    except Exception as error:
        print type(error).__name__, error
# expect: IOError [Errno 22] Invalid argument
# expect: TypeError a float is required
# expect: ValueError day is out of range for month
