def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import _thread

lock = _thread.allocate_lock()
with lock:
    print(lock.locked(), lock.acquire(False))
# expect: True False
print(failure(lock.release))  # expect: RuntimeError: release unlocked lock
again = _thread.RLock()
with again, again:
    print(again._is_owned())
# expect: True
print(failure(again.release))  # expect: RuntimeError: cannot release un-acquired lock
