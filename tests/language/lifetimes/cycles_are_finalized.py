import gc


class Node:
    def __init__(self, name):
        self.name = name
        self.children = []
        self.index = {}

    def __del__(self):
        print("finalized", self.name, [child.name for child in self.children], len(self.index))


def make_cycles():
    parent, child = Node("parent"), Node("child")
    parent.children.append(child)
    child.index["parent"] = (parent,)
    lonely = Node("lonely")
    lonely.callback = lonely.__init__


make_cycles()
gc.collect()
# expect: finalized parent ['child'] 0
# expect: finalized child [] 1
# expect: finalized lonely [] 0
print("collected")  # expect: collected

kept = Node("kept")
kept.children.append(kept)
children = kept.children
del kept
gc.collect()
print(children[0].name)  # expect: kept
del children
gc.collect()  # expect: finalized kept ['kept'] 0
print("end")  # expect: end
