import signal

signal.signal(signal.SIGINT, lambda number, frame: print(signal.Signals(number).name))
signal.raise_signal(signal.SIGINT)  # expect: SIGINT
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt:
    print("interrupted")
# expect: interrupted
