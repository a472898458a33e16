import queue

for kind in queue.SimpleQueue, queue.Queue, queue.LifoQueue, queue.PriorityQueue:
    items = kind()
    for item in 2, 3, 1:
        items.put(item)
    print(kind, items.qsize(), [items.get() for _ in range(3)], items.empty())
    try:
        items.get(timeout=0.001)
    except queue.Empty as error:
        print(type(error))
# expect: <class '_queue.SimpleQueue'> 3 [2, 3, 1] True
# expect: <class '_queue.Empty'>
# expect: <class 'queue.Queue'> 3 [2, 3, 1] True
# expect: <class '_queue.Empty'>
# expect: <class 'queue.LifoQueue'> 3 [1, 3, 2] True
# expect: <class '_queue.Empty'>
# expect: <class 'queue.PriorityQueue'> 3 [1, 2, 3] True
# expect: <class '_queue.Empty'>
