import sys
def hook(*details):
    raise TypeError(details[0].__name__)
sys.excepthook = hook
raise KeyError(1)
