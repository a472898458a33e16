import logging
import sys

logging.basicConfig(stream=sys.stdout, format="%(levelname)s %(funcName)s:%(lineno)d %(message)s")
logging.addLevelName(35, "LOUD")


def work():
    logging.info("hidden")
    logging.log(35L, "%d items", 3)


work()  # expect: LOUD work:10 3 items
print logging.getLevelName("LOUD"), logging._levelNames[35]  # expect: 35 LOUD
