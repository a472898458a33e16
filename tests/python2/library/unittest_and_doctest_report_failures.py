import doctest
import unittest


class Sample(unittest.TestCase):
    def test_passes(self):
        self.assertItemsEqual([1, 2], (2, 1))

    def test_fails(self):
        self.assertEqual("a", "b")

    @unittest.skip("later")
    def test_skipped(self):
        raise SystemExit


result = unittest.TestResult()
unittest.makeSuite(Sample).run(result)
print result.testsRun, len(result.skipped), result.failures[0][1].splitlines()[-1]
# expect: 3 1 AssertionError: 'a' != 'b'

examples = doctest.DocTestParser().get_doctest(">>> 7 / 2\n3\n>>> print 1,\n2\n", {}, "sample", None, 0)
print doctest.DocTestRunner().run(examples, out=len)  # expect: TestResults(failed=1, attempted=2)
