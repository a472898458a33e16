/** The public modules that CPython 2.7 has on Linux, whether or not Amphis has them. */
const NAMES = `
BaseHTTPServer Bastion CGIHTTPServer ConfigParser Cookie DocXMLRPCServer HTMLParser MimeWriter Queue ScrolledText
SimpleHTTPServer SimpleXMLRPCServer SocketServer StringIO Tix Tkinter UserDict UserList UserString abc aifc
antigravity anydbm argparse array ast asynchat asyncore atexit audiodev audioop base64 bdb binascii binhex bisect
bsddb bz2 cPickle cProfile cStringIO calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys
commands compileall compiler contextlib cookielib copy copy_reg crypt csv ctypes curses datetime dbhash dbm decimal
difflib dircache dis distutils doctest dumbdbm dummy_thread dummy_threading email encodings ensurepip fcntl filecmp
fileinput fnmatch formatter fpformat fractions ftplib functools future_builtins gdbm genericpath getopt getpass
gettext glob grp gzip hashlib heapq hmac hotshot htmlentitydefs htmllib httplib idlelib ihooks imaplib imghdr imp
importlib imputil inspect io itertools json keyword lib2to3 linecache linuxaudiodev locale logging macpath
macurl2path mailbox mailcap markupbase marshal math md5 mhlib mimetools mimetypes mimify mmap modulefinder multifile
multiprocessing mutex netrc new nis nntplib ntpath nturl2path numbers opcode operator optparse os os2emxpath
ossaudiodev parser pdb pickle pickletools pipes pkgutil platform plistlib popen2 poplib posixfile posixpath pprint
profile pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat quopri random re readline repr resource rexec
rfc822 rlcompleter robotparser runpy sched select sets sgmllib sha shelve shlex shutil signal site smtpd smtplib
sndhdr socket spwd sqlite3 sre sre_compile sre_constants sre_parse ssl stat statvfs string stringold stringprep strop
struct subprocess sunau sunaudio symbol symtable sysconfig syslog tabnanny tarfile telnetlib tempfile termios
textwrap this threading time timeit tkColorChooser tkFileDialog tkFont tkMessageBox tkSimpleDialog toaiff token
tokenize trace traceback ttk tty turtle types unicodedata unittest urllib urllib2 urlparse user uu uuid warnings wave
weakref webbrowser whichdb wsgiref xdrlib xml xmllib xmlrpclib zipfile zipimport zlib`;

export const standardNames: ReadonlySet<string> = new Set(NAMES.trim().split(/\s/));
