import time

for action in (
    lambda: time.sleep(-1),
    lambda: time.sleep("1"),
    lambda: time.sleep(float("nan")),
    lambda: time.sleep(1e300),
    lambda: time.sleep(10**30),
    lambda: time.sleep(),
    lambda: time.time(1),
    lambda: time.gmtime(1e300),
    lambda: time.gmtime(10**18),
    lambda: time.gmtime(1, 2),
    lambda: time.mktime([1] * 9),
    lambda: time.mktime((1, 2)),
    lambda: time.asctime((2000, 13, 1, 0, 0, 0, 0, 1, 0)),
    lambda: time.strftime("%c", (2000, 1, 1, 0, 0, 62, 0, 1, 0)),
    lambda: time.strftime("%c", (2000, 1, 1, 0, 0, 0, -2, 1, 0)),
    lambda: time.strftime(1),
    lambda: time.strptime("x", "%Y"),
    lambda: time.get_clock_info("sundial"),
    lambda: time.clock_gettime(999),
):
    try:
        action()
    except Exception as error:
        print(repr(error))
# expect: ValueError('sleep length must be non-negative')
# expect: TypeError("'str' object cannot be interpreted as an integer")
# expect: ValueError('Invalid value NaN (not a number)')
# expect: OverflowError('timestamp out of range for platform time_t')
# expect: OverflowError('timestamp too large to convert to C PyTime_t')
# expect: TypeError('time.sleep() takes exactly one argument (0 given)')
# expect: TypeError('time.time() takes no arguments (1 given)')
# expect: OverflowError('timestamp out of range for platform time_t')
# expect: OSError(75, 'Value too large for defined data type')
# expect: TypeError('gmtime() takes at most 1 argument (2 given)')
# expect: TypeError('Tuple or struct_time argument required')
# expect: TypeError('mktime(): illegal time tuple argument')
# expect: ValueError('month out of range')
# expect: ValueError('seconds out of range')
# expect: ValueError('day of week out of range')
# expect: TypeError('strftime() argument 1 must be str, not int')
# expect: ValueError("time data 'x' does not match format '%Y'")
# expect: ValueError('unknown clock')
# expect: OSError(22, 'Invalid argument')
