import Queue
import threading

jobs = Queue.PriorityQueue(2)
jobs.put(5)
jobs.put(1)
try:
    jobs.put(3, timeout=0)
except Queue.Full:
    print jobs.get(), jobs.get(), jobs.empty()
# expect: 1 5 True

lock = threading.RLock()
with lock, lock:
    print lock
# expect: <_RLock owner='MainThread' count=2>
print threading.Event().wait(0), threading.Semaphore(0).acquire(False)  # expect: False False
print threading.current_thread().name, threading.Thread()  # expect: MainThread <Thread(Thread-1, initial)>
