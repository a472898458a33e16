import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.array([[1, 2, 6], [4, 5, 9]])
print(a.sum(0), a.mean(1, keepdims=True).tolist(), a.std(), a.var(ddof=1), np.ptp(a), a.argmax(1), a.cumsum())
# expect: [ 5  7 15] [[3.0], [6.0]] 2.6299556396765835 8.3 8 [2 2] [ 1  3  9 13 18 27]
print(np.median(a), np.percentile(a, [10, 50]), np.quantile(a, 0.4, method="nearest"), np.average(a, 1, [1, 0, 3]))
# expect: 4.5 [1.5 4.5] 4 [4.75 7.75]
print(np.full(1000, 0.1).sum(), np.full(10000, 0.1).sum(), sum([np.float64(0.1)] * 1000))
# expect: 100.00000000000001 999.9999999999999 99.9999999999986
gaps = np.array([1, np.nan, 4])
print(gaps.max(), np.nanmax(gaps), np.nanmean(gaps), np.nanstd(gaps), np.nanmedian(gaps), np.nancumsum(gaps))
# expect: nan 4.0 2.5 1.5 2.5 [1. 1. 5.]
print(*np.histogram([1, 2, 2, 3], 2))  # expect: [1 3] [1. 2. 3.]
print(np.bincount([0, 2, 2]), np.digitize([0.5, 2], [1, 2]), np.cov(a).tolist(), np.corrcoef([1, 2, 3], [3, 2, 1])[0])
# expect: [1 0 2] [0 2] [[7.0, 7.0], [7.0, 7.0]] [ 1. -1.]
print(np.diff([1, 4, 9]), np.gradient([1, 4, 9]), np.trapezoid([1, 3]), np.interp(1.5, [1, 2], [0, 4]))
# expect: [3 5] [3. 4. 5.] 2.0 2.0
print(np.convolve([1, 2, 3], [1, 1]), np.correlate([1, 2, 3], [1, 0], "same"))  # expect: [1 3 5 3] [0 1 2]
print(np.isclose([1, np.nan], [1 + 1e-9, np.nan]), np.array_equal(a, a.T), np.nan_to_num(gaps))
# expect: [ True False] False [1. 0. 4.]
attempt(lambda: a.sum(2))  # expect: AxisError axis 2 is out of bounds for array of dimension 2
attempt(lambda: np.nanargmax([np.nan]))  # expect: ValueError All-NaN slice encountered
