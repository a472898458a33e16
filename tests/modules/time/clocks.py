import time

start = time.monotonic()
time.sleep(0.01)
print(time.monotonic() - start >= 0.0099, time.perf_counter() <= time.perf_counter())  # expect: True True
print(abs(time.time_ns() / 1e9 - time.time()) < 60, type(time.process_time_ns()))  # expect: True <class 'int'>
print(time.get_clock_info("monotonic").monotonic, time.get_clock_info("time").adjustable)  # expect: True True
