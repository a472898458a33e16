times = 1
time.sleep(times)
