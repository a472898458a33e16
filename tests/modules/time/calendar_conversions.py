import time

print(time.gmtime(0))
# expect: time.struct_time(tm_year=1970, tm_mon=1, tm_mday=1, tm_hour=0, tm_min=0, tm_sec=0, tm_wday=3, tm_yday=1, tm_isdst=0)
print(time.gmtime(-0.5)[:6], time.gmtime(951782400)[:8], time.gmtime(10**15)[:8], time.gmtime(-10**12)[:8])
# expect: (1969, 12, 31, 23, 59, 59) (2000, 2, 29, 0, 0, 0, 1, 60) (31690708, 7, 5, 1, 46, 40, 6, 187) (-29719, 4, 5, 22, 13, 20, 1, 95)
print(time.asctime(time.gmtime(86400 * 4)), time.asctime((12345, 0, 0, 0, 0, 0, 0, 0, 0)))
# expect: Mon Jan  5 00:00:00 1970 Mon Jan  1 00:00:00 12345
moment = time.gmtime(1609480000)
print(time.strftime("%a %A %b %B %c|%C %d %D %e %F %g %G %H %I %j %k %l %m %M %p %P %r", moment))
# expect: Fri Friday Jan January Fri Jan  1 05:46:40 2021|20 01 01/01/21  1 2021-01-01 20 2020 05 05 001  5  5 01 46 AM am 05:46:40 AM
print(time.strftime("%R %S %T %u %U %V %w %W %x %X %y %Y %z %Z %% %Q é %", moment))
# expect: 05:46 40 05:46:40 5 00 53 5 00 01/01/21 05:46:40 21 2021 +0000 GMT % %Q é %
print(time.strftime("%-d %_m %05H %^a %#b %10A %Ey %Od %Ed %3e %-j", moment))
# expect: 1  1 00005 FRI JAN     Friday 21 01 %Ed   1 1
print(time.strptime("29 Feb 2024 1:05PM", "%d %b %Y %I:%M%p"))
# expect: time.struct_time(tm_year=2024, tm_mon=2, tm_mday=29, tm_hour=13, tm_min=5, tm_sec=0, tm_wday=3, tm_yday=60, tm_isdst=-1)
print(time.strptime("Tue Jan  5 00:00:00 2021")[:8], time.strptime("+0130", "%z").tm_gmtoff)
# expect: (2021, 1, 5, 0, 0, 0, 1, 5) 5400
