"""Arrays of any number of dimensions, and the everyday functions on them."""
from __future__ import absolute_import

import numbers as _numbers

from _numpy import *
from numpy import _namespace

__version__ = "2.4.6"

e = 2.718281828459045
euler_gamma = 0.5772156649015329
pi = 3.141592653589793
inf = float("inf")
nan = float("nan")
newaxis = None
little_endian = True

_numbers.Integral.register(integer)
_numbers.Real.register(floating)
_numbers.Complex.register(inexact)
_numbers.Number.register(number)

_ALIASES = """
    abs=absolute acos=arccos acosh=arccosh asanyarray=asarray asin=arcsin asinh=arcsinh atan=arctan atan2=arctan2
    atanh=arctanh bitwise_invert=invert bitwise_left_shift=left_shift bitwise_not=invert
    bitwise_right_shift=right_shift concat=concatenate conj=conjugate mod=remainder pow=power true_divide=divide"""
globals().update({_name: globals()[_target] for _name, _target in _namespace.pairs(_ALIASES).items()})

# Each of these modules is loaded when one of its names is first used.
_HOMES = {
    "_bits": "base_repr binary_repr packbits unpackbits",
    "_calculus": "convolve correlate diff ediff1d gradient interp polyval trapezoid unwrap",
    "_creation": """asarray_chkfinite ascontiguousarray asfortranarray astype copy fromfunction fromiter full full_like
        geomspace linspace logspace ones ones_like require zeros_like""",
    "_diagonals": """diag diag_indices diag_indices_from diagflat diagonal eye fill_diagonal identity mask_indices trace
        tri tril tril_indices tril_indices_from triu triu_indices triu_indices_from vander""",
    "_editing": "append delete insert repeat resize roll tile trim_zeros",
    "_elementwise": """allclose angle around array_equal array_equiv clip fix imag isclose iscomplex iscomplexobj
        isneginf isposinf isreal isrealobj nan_to_num real real_if_close round sinc""",
    "_grids": "c_ index_exp indices ix_ meshgrid mgrid ogrid r_ ravel_multi_index s_ unravel_index",
    "_histograms": "bincount digitize histogram histogram2d histogram_bin_edges histogramdd",
    "_iterators": "broadcast flatiter ndenumerate ndindex nditer",
    "_joining": """array_split block column_stack dsplit dstack hsplit hstack row_stack split stack unstack vsplit
        vstack""",
    "_mapping": "apply_along_axis apply_over_axes piecewise vectorize",
    "_nan": """nanargmax nanargmin nancumprod nancumsum nanmax nanmean nanmedian nanmin nanpercentile nanprod
        nanquantile nanstd nansum nanvar""",
    "_padding": "pad",
    "_printing": """array2string array_repr array_str format_float_positional format_float_scientific get_printoptions
        printoptions set_printoptions""",
    "_products": "cross inner kron matvec outer tensordot vdot vecdot vecmat",
    "_quantiles": "median percentile quantile",
    "_reductions": """all amax amin any argmax argmin count_nonzero cumprod cumsum cumulative_prod cumulative_sum max
        min prod ptp sum""",
    "_selection": """argwhere choose compress copyto extract flatnonzero nonzero place put put_along_axis putmask select
        take take_along_axis""",
    "_sets": """intersect1d isin setdiff1d setxor1d union1d unique unique_all unique_counts unique_inverse
        unique_values""",
    "_settings": "errstate geterr geterrcall seterr seterrcall",
    "_shapes": """atleast_1d atleast_2d atleast_3d broadcast_arrays broadcast_shapes expand_dims flip fliplr flipud
        isfortran matrix_transpose moveaxis ndim permute_dims ravel reshape rollaxis rot90 shape shares_memory size
        squeeze swapaxes transpose""",
    "_sorting": "argpartition argsort lexsort partition searchsorted sort sort_complex",
    "_statistics": "average corrcoef cov mean std var",
    "_text": "fromstring loadtxt savetxt",
    "_types": "can_cast common_type finfo iinfo isdtype isscalar issubdtype iterable min_scalar_type",
}

_ABSENT = """
    ScalarType asmatrix bartlett blackman bmat busday_count busday_offset busdaycalendar bytes_ char clongdouble
    complex256 core ctypeslib datetime64 datetime_as_string datetime_data dtypes einsum einsum_path emath f2py fft
    float128 from_dlpack fromfile fromregex genfromtxt get_include getbufsize hamming hanning i0 info is_busday isnat
    kaiser lib load longdouble ma matrix memmap mintypecode nested_iters poly poly1d polyadd polyder polydiv polyfit
    polyint polymul polynomial polysub rec recarray record roots save savez savez_compressed sctypeDict setbufsize
    show_config show_runtime strings test testing timedelta64 typecodes typename void"""

# What NumPy 1 had, and what took its place.
_REMOVED = """
    Inf=np.inf Infinity=np.inf NINF=-np.inf NZERO=-0.0 NaN=np.nan PINF=np.inf PZERO=0.0 alltrue=np.all
    cfloat=np.complex128 complex_=np.complex128 float_=np.float64 infty=np.inf round_=np.round sometrue=np.any
    unicode_=np.str_ complex=complex float=float int=int object=object str=str"""

_PACKAGES = "exceptions linalg random" + (" typing" if str is not bytes else "")

_namespace.complete(globals(), _ABSENT, _HOMES, _PACKAGES, _namespace.pairs(_REMOVED))
