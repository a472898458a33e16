/** The edits that bring the modules for times and paths from PyPy's 2.7.9 to CPython's 2.7.18. */
import { strptimeWithoutLocale } from "../../editing.js";

export const edits = {
  _strptime: [
    ...strptimeWithoutLocale,
    [
      "        self.__calc_timezone()\n",
      "        self.__calc_timezone()\n        self.tzname, self.daylight = time.tzname, time.daylight\n",
    ],
    [
      "        if _getlang() != _TimeRE_cache.locale_time.lang:",
      "        known = _TimeRE_cache.locale_time\n        if (known.lang, known.tzname, known.daylight) != (_getlang(), time.tzname, time.daylight):",
    ],
    ["weekday = julian = -1", "weekday, julian = -1, None"],
    ["if julian == -1 and", "if julian is None and"],
    ["if julian == -1:", "if julian is None:"],
    [
      "        year = datetime_result.year\n",
      "        year, julian = datetime_result.year, julian if julian > 0 else datetime_result.timetuple().tm_yday\n",
    ],
  ],
  linecache: [
    [
      "    else:\n        return updatecache(filename, module_globals)\n",
      "    try:\n        return updatecache(filename, module_globals)\n    except MemoryError:\n        cache.clear()\n    return []\n",
    ],
  ],
  posixpath: [
    [
      "            userhome = pwd.getpwuid(os.getuid()).pw_dir\n",
      "            try:\n                userhome = pwd.getpwuid(os.getuid()).pw_dir\n            except KeyError:\n                return path\n",
    ],
    [
      "    if isinstance(path, _unicode):\n        if not _varprog:",
      "    if not isinstance(path, _unicode):\n        if not _varprog:",
    ],
    [
      "varprog = _varprog\n        encoding = sys.getfilesystemencoding()",
      "varprog = _varprog\n        encoding = None",
    ],
    [
      "varprog = _uvarprog\n        encoding = None",
      "varprog = _uvarprog\n        encoding = sys.getfilesystemencoding()",
    ],
  ],
};
