import os
import select
import time

reading, writing = os.pipe2(os.O_NONBLOCK)
print(select.select([reading], [writing], [], 0) == ([], [writing], []), os.get_blocking(reading))  # expect: True False
os.write(writing, b"x")
watcher = select.poll()
watcher.register(reading, select.POLLIN)
print([events for _, events in watcher.poll()])  # expect: [1]
os.close(writing)
print([events for _, events in watcher.poll()])  # expect: [17]

counter = os.eventfd(2, os.EFD_SEMAPHORE | os.EFD_NONBLOCK)
print(os.eventfd_read(counter), os.eventfd_read(counter), select.select([counter], [], [], 0.001))
# expect: 1 1 ([], [], [])

timer = os.timerfd_create(time.CLOCK_MONOTONIC)
print(os.timerfd_settime(timer, initial=0.01), select.select([timer], [], [])[0] == [timer], os.read(timer, 8))
# expect: (0.0, 0.0) True b'\x01\x00\x00\x00\x00\x00\x00\x00'

with open("plain", "w") as file:
    print(select.select([], [file], [])[1] == [file])
# expect: True
print(os.WEXITSTATUS(512), os.WIFSIGNALED(9), os.waitstatus_to_exitcode(9))  # expect: 2 True -9
