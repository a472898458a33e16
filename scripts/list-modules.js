/** Rewrites the table in docs/modules.md from what is built. A module that no area names goes under "Other". */
import { readFileSync, writeFileSync } from "node:fs";
import { publicModules } from "../tests/support/modules.js";

const PAGE = new URL("../docs/modules.md", import.meta.url);

const AREAS = {
  Containers: `array bisect collections copy dataclasses enum functools graphlib heapq itertools operator pprint queue
    Queue repr reprlib sets UserDict UserList UserString weakref`,
  Numbers: "cmath colorsys decimal fractions math numbers numpy random secrets statistics",
  Text: `codecs cStringIO difflib encodings formatter fpformat gettext locale re shlex sre sre_compile sre_constants sre_parse string StringIO
    stringold stringprep textwrap unicodedata`,
  Formats: `base64 binascii configparser ConfigParser copy_reg copyreg cPickle csv dbm email html htmlentitydefs
    HTMLParser ipaddress json marshal mimetypes pickle pickletools quopri shelve struct tomllib urlparse uu uuid
    anydbm mailbox cgi Cookie dumbdbm htmllib imghdr markupbase mimetools rfc822 sgmllib sndhdr whichdb xdrlib`,
  "Archives, hashes": "gzip hashlib hmac md5 sha tarfile zipfile zlib",
  Time: "calendar datetime sched time timeit zoneinfo",
  Files:
    "dircache filecmp fileinput fnmatch genericpath glob io linecache mmap ntpath os pathlib posix posixpath shutil stat statvfs tempfile",
  System:
    "argparse atexit rlcompleter cmd commands pipes errno getopt getpass grp logging optparse pipes platform pwd signal sys sysconfig",
  Language: `__builtin__ __future__ abc ast builtins code codeop contextlib contextvars dis exceptions future_builtins gc
    inspect keyword new opcode pydoc symbol symtable tabnanny this token tokenize traceback types typing warnings`,
  Importing: "compileall distutils imp importlib pkgutil py_compile runpy zipimport",
  Testing: "bdb doctest pdb unittest",
  Concurrency: `_thread asyncio concurrent dummy_thread dummy_threading multiprocessing mutex select selectors subprocess
    thread threading`,
  Network: "http netrc nturl2path socket socketserver SocketServer urllib",
};

const [newer, older] = ["3.13", "2.7"].map((dialect) => new Set(publicModules(dialect)));
const everyName = [...new Set([...newer, ...older])].sort((a, b) => a.localeCompare(b, "en"));
const areaOf = (name) => Object.keys(AREAS).find((area) => AREAS[area].split(/\s+/).includes(name)) ?? "Other";
const columnOf = (name) => (!older.has(name) ? 1 : !newer.has(name) ? 2 : 0);

function rowFor(area) {
  const names = everyName.filter((name) => areaOf(name) === area);
  const cells = [0, 1, 2].map((column) => names.filter((name) => columnOf(name) === column));
  return names.length === 0
    ? []
    : [[area, ...cells.map((cell) => cell.map((name) => `\`${name}\``).join(", ") || "–")]];
}

const heading = ["Area", "Both", "Only 3.13", "Only 2.7"];
const rows = [heading, heading.map(() => "---"), ...[...Object.keys(AREAS), "Other"].flatMap(rowFor)];
const table = rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(/(^\|.*\n)+/m, table));
