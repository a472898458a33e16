import sys

print(sys.version_info >= (3, 13), sys.version_info[:3], hex(sys.hexversion))  # expect: True (3, 13, 0) 0x30d00f0
print(sys.maxsize, sys.maxunicode, sys.byteorder)  # expect: 9223372036854775807 1114111 little
print(sys.float_info)
# expect: sys.float_info(max=1.7976931348623157e+308, max_exp=1024, max_10_exp=308, min=2.2250738585072014e-308, min_exp=-1021, min_10_exp=-307, dig=15, mant_dig=53, epsilon=2.220446049250313e-16, radix=2, rounds=1)
print(sys.int_info)
# expect: sys.int_info(bits_per_digit=30, sizeof_digit=4, default_max_str_digits=4300, str_digits_check_threshold=640)
print(sys.hash_info.modulus, sys.getrecursionlimit(), sys.getdefaultencoding())
# expect: 2305843009213693951 1000 utf-8
print(sys, sys.__spec__)
# expect: <module 'sys' (built-in)> ModuleSpec(name='sys', loader=<class '_frozen_importlib.BuiltinImporter'>, origin='built-in')
print(sys.modules["sys"] is sys, "json" in sys.stdlib_module_names)  # expect: True True
print(__name__, __doc__, __package__, __spec__)  # expect: __main__ None None None
print(exit, quit)  # expect: Use exit() or Ctrl-D (i.e. EOF) to exit Use quit() or Ctrl-D (i.e. EOF) to exit
