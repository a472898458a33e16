/** What to write in place of what Python 3 removed. `OBJECT` and `ARGUMENT` stand for the user's own code. */
import { table } from "./table.ts";

export const BUILTINS = table(`
  xrange: Write \`range\`, which gives the same numbers in both.
  raw_input: Write \`sys.stdin.readline()\` and strip the line end, or set \`input = raw_input\` in a \`try\` and use
    \`input\`.
  unicode: Write \`type(u"")\` for the type, and \`data.decode("utf-8")\` or \`u"%s" % value\` to make text.
  basestring: Write \`(str, type(u""))\`.
  long: Write \`int\`, which grows as needed in both. To test for any integer, use \`numbers.Integral\`.
  unichr: Write \`u"%c" % code\`.
  reduce: Add \`from functools import reduce\`.
  cmp: Write \`(a > b) - (a < b)\`.
  apply: Write \`function(*args, **keywords)\`.
  file: Write \`open\`.
  execfile: Write \`exec(open(path).read())\`.
  reload: 3.13 has it as \`importlib.reload\`. Import that in a \`try\`.
  intern: Write \`getattr(sys, "intern", None) or intern\`.
  buffer: Write \`memoryview\`.
  coerce: Convert the numbers yourself, as with \`float\`.
  StandardError: Write \`Exception\`.
`);

export const ATTRIBUTES = table(`
  has_key: Write \`ARGUMENT in OBJECT\`.
  iteritems viewitems: Write \`OBJECT.items()\`.
  iterkeys viewkeys: Write \`OBJECT.keys()\`.
  itervalues viewvalues: Write \`OBJECT.values()\`.
  next: Write \`next(OBJECT)\`.
  message: Write \`str(OBJECT)\` or \`OBJECT.args[0]\`.
  xreadlines: Loop over \`OBJECT\` itself.
  func_name: Write \`OBJECT.__name__\`.
  func_doc: Write \`OBJECT.__doc__\`.
  func_code: Write \`OBJECT.__code__\`.
  func_defaults: Write \`OBJECT.__defaults__\`.
  func_dict: Write \`OBJECT.__dict__\`.
  func_globals: Write \`OBJECT.__globals__\`.
  func_closure: Write \`OBJECT.__closure__\`.
  im_func: Write \`OBJECT.__func__\`.
  im_self: Write \`OBJECT.__self__\`.
  im_class: Write \`type(OBJECT.__self__)\`.
  tostring: Write \`bytes(bytearray(OBJECT))\`, or use \`struct.pack\`.
  assertEquals: Write \`OBJECT.assertEqual\`.
  assertNotEquals: Write \`OBJECT.assertNotEqual\`.
  assert_ failUnless: Write \`OBJECT.assertTrue\`.
  assertItemsEqual: Compare the two after \`sorted\`.
  sys.maxint: Write \`sys.maxsize\`.
  sys.exc_type sys.exc_value sys.exc_traceback: Take it from \`sys.exc_info()\`.
  sys.exc_clear sys.setdefaultencoding: Leave the call out.
  string.letters: Write \`string.ascii_letters\`.
  string.lowercase: Write \`string.ascii_lowercase\`.
  string.uppercase: Write \`string.ascii_uppercase\`.
  string.atoi string.atol: Write \`int\`.
  string.atof: Write \`float\`.
  string.maketrans: Build a dict from code points to text, which \`translate\` takes on \`u"..."\` strings in both.
  itertools.izip: Write \`zip\`.
  itertools.imap: Write \`map\`, or a generator expression.
  itertools.ifilter: Write \`filter\`, or a generator expression.
  itertools.ifilterfalse: Write a generator expression with \`if not\`.
  itertools.izip_longest: 3.13 has it as \`zip_longest\`. Import that in a \`try\`.
  operator.div: Write \`operator.floordiv\` or \`operator.truediv\`.
  os.getcwdu: Write \`os.getcwd\`.
  time.clock: Write \`timeit.default_timer\`.
  fractions.gcd: 3.13 has it as \`math.gcd\`. Import that in a \`try\`.
  inspect.getargspec: Read the function's \`__code__\` and \`__defaults__\`.
  base64.encodestring: Write \`base64.b64encode\`.
  base64.decodestring: Write \`base64.b64decode\`.
  collections.Mapping collections.MutableMapping collections.Iterable collections.Callable collections.Sequence
    collections.Iterator collections.Set collections.MutableSet collections.Hashable: 3.13 has it in
    \`collections.abc\`. Import it from there in a \`try\`.
  urllib.quote urllib.unquote urllib.urlencode urllib.quote_plus: 3.13 has it in \`urllib.parse\`. Import it from there
    in a \`try\`.
`);

export const MODULES = table(`
  StringIO cStringIO: \`io.StringIO\` and \`io.BytesIO\`
  cPickle: \`pickle\`
  ConfigParser: \`configparser\`
  Queue: \`queue\`
  copy_reg: \`copyreg\`
  __builtin__: \`builtins\`
  thread: \`_thread\`
  repr: \`reprlib\`
  urlparse: \`urllib.parse\`
  urllib2: \`urllib.request\`
  HTMLParser: \`html.parser\`
  htmlentitydefs: \`html.entities\`
  UserDict UserList UserString: a class in \`collections\`
  sets: the built-in \`set\`
  md5 sha: \`hashlib\`
  commands: \`subprocess\`
  exceptions: \`builtins\`
  new: \`types\`
  imp: \`importlib\`
`);

export const ARGUMENTS = table(`
  super: Write \`super(TheClass, self)\`.
  open: Use \`io.open\`, which takes \`encoding\` and \`newline\` in both.
  translate: To delete characters, write \`"".join(c for c in text if c not in unwanted)\`.
  max min: Test for an empty sequence yourself, in place of \`default\`.
  print: Add \`from __future__ import print_function\`.
`);
