"""A scheduler of generator tasks, which sleep and pass messages through channels of limited size."""
import heapq
import itertools
import sys
from collections import deque
from contextlib import contextmanager

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1


class Sleep(object):
    def __init__(self, duration):
        self.duration = duration

    def perform(self, task, scheduler):
        heapq.heappush(scheduler.timers, (scheduler.now + self.duration, next(scheduler.tickets), task))


class Send(object):
    def __init__(self, channel, message):
        self.channel, self.message = channel, message

    def perform(self, task, scheduler):
        channel = self.channel
        if channel.readers:
            scheduler.wake(channel.readers.popleft(), self.message)
        else:
            channel.messages.append(self.message)
        if len(channel.messages) > channel.capacity:
            channel.writers.append(task)
        else:
            scheduler.wake(task)


class Receive(object):
    def __init__(self, channel):
        self.channel = channel

    def perform(self, task, scheduler):
        channel = self.channel
        if not channel.messages:
            channel.readers.append(task)
            return
        scheduler.wake(task, channel.messages.pop(0))
        if channel.writers:
            scheduler.wake(channel.writers.popleft())


class Channel(object):
    def __init__(self, capacity=4):
        self.capacity = capacity
        self.messages, self.readers, self.writers = [], deque(), deque()


class Scheduler(object):
    def __init__(self):
        self.now = 0.0
        self.ready, self.timers = deque(), []
        self.tickets = itertools.count()
        self.spent = {}

    def wake(self, task, value=None):
        self.ready.append((task, value))

    @contextmanager
    def timing(self, label):
        start = self.now
        try:
            yield
        finally:
            self.spent[label] = self.spent.get(label, 0.0) + self.now - start

    def run(self):
        while self.ready or self.timers:
            if not self.ready:
                self.now, _, task = heapq.heappop(self.timers)
                self.wake(task)
            task, value = self.ready.popleft()
            try:
                request = task.send(value)
            except StopIteration:
                continue
            request.perform(task, self)


def customer(number, orders):
    replies = Channel(capacity=1)
    yield Sleep(number * 0.25)
    for size in range(1, 5):
        yield Send(orders, {"size": size, "reply": replies})
        yield Receive(replies)


def cook(scheduler, name, orders):
    while True:
        order = yield Receive(orders)
        with scheduler.timing(name):
            yield Sleep(order["size"] * 0.125)
        yield Send(order["reply"], "%s made %d" % (name, order["size"]))


def day(customers):
    scheduler, orders = Scheduler(), Channel()
    for number in range(6):
        scheduler.wake(cook(scheduler, "cook %d" % number, orders))
    for number in range(customers):
        scheduler.wake(customer(number, orders))
    scheduler.run()
    return scheduler.now + max(scheduler.spent.values())


print("%.3f" % sum(day((500 + extra) * SIZE) for extra in range(200)))
