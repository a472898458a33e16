import json
import sys
import time

epoch = time.gmtime(0)
print isinstance(epoch, tuple), epoch[:2], epoch + (1,), epoch == tuple(epoch), (2, 7) < sys.version_info < (3,)
# expect: False (1970, 1) (1970, 1, 1, 0, 0, 0, 3, 1, 0, 1) True True
print "%s" % sys.version_info  # expect: sys.version_info(major=2, minor=7, micro=18, releaselevel='final', serial=0)
print sys.platform == "linux", json.dumps(epoch, default=len), json.dumps({True: 1})  # expect: False 9 {"True": 1}
