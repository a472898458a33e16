import os
import signal

reading, writing = os.pipe()
copy = os.dup(writing)
os.close(writing)
with os.fdopen(copy, "w") as output:
    print >>output, "through", 1
print os.fdopen(reading).readlines()  # expect: ['through 1\n']

before = os.umask(0o27)
print oct(os.umask(before)), type(os.uname()), len(os.times())  # expect: 027 <type 'tuple'> 5


def report(number, frame):
    print "signal", number


signal.signal(signal.SIGINT, report)
os.kill(os.getpid(), signal.SIGINT)  # expect: signal 2
