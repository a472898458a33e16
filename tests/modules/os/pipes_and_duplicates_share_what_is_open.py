import os

reading, writing = os.pipe()
saved = os.dup(1)
os.dup2(writing, 1)
os.write(1, b"captured\n")
os.dup2(saved, 1)
print(os.read(reading, 4), os.read(reading, 100))  # expect: b'capt' b'ured\n'
os.set_blocking(reading, False)
try:
    os.read(reading, 1)
except BlockingIOError as error:
    print(error)
# expect: [Errno 11] Resource temporarily unavailable
os.close(writing)
print(os.read(reading, 1), os.get_inheritable(reading))  # expect: b'' False
try:
    os.dup(writing)
except OSError as error:
    print(error)
# expect: [Errno 9] Bad file descriptor
