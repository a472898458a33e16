export const USAGE = "usage: amphis [option] ... [-c cmd | -m mod | file | -] [arg] ...\n";

export const HELP = `${USAGE}
Runs a Python program. Without one, at a terminal, it shows the interactive prompt.

Program:
file    : the program in a file, or the __main__.py in a folder
-c cmd  : the program in a string
-m mod  : a module, found as import finds it
-       : the program on standard input (the default when input is piped)
arg ... : whatever follows the program, which gets it as sys.argv[1:]

Options:
-2      : be Python 2.7 (the default for a program whose first line is #! and names python2)
-3      : be Python 3.13 (the default otherwise)
-h      : print this help and exit (also -? or --help)
-V      : print the Python version and exit (also --version; twice for more)
-i      : show the prompt after the program, even if input is piped (also PYTHONINSPECT=x, at a terminal)
-q      : show the prompt without its greeting
-u      : do not buffer stdout and stderr (also PYTHONUNBUFFERED=x)
-O      : drop assert statements; twice, docstrings too (also PYTHONOPTIMIZE=n)
-W arg  : filter warnings by action:message:category:module:lineno (also PYTHONWARNINGS=arg)
-P      : leave the program's folder out of sys.path (also PYTHONSAFEPATH=x)
-E      : ignore the PYTHON* environment variables
-I      : both -E and -P
-B -s -S : accepted, and change nothing

amphis explain [option] ... [-c cmd | file | -] [arg] ...
Runs the program, and then points out its likely mistakes. With -c, it also shows how the last statement was evaluated.
--line n : show how line n was evaluated
--json   : print one JSON object in place of the output and the report

amphis compare [option] ... [-c cmd | file] [arg] ...
Runs the program as 2.7 and as 3.13, and says where they part and why. Files are changed only in memory.
The status is 0 for the same behaviour, 1 for different, and 2 for trouble.
--json   : print one JSON object in place of the report

Sandbox:
--sandbox        : run the program with no access to files, variables or the network; status 124 at a limit
--seconds n      : its time limit (default 5)
--memory-mb n    : its memory limit (default 256)
--output-bytes n : its output limit (default 1048576)

Environment:
PYTHONPATH : folders to search for modules, separated as in PATH
PYTHONHASHSEED : a number that gives text the hashes, and so sets the order, that CPython 3.13 has with that seed
PYTHONBREAKPOINT : the function that breakpoint() calls, by default pdb.set_trace; 0 for none
AMPHIS_HISTORY : the file for the prompt's history, by default ~/.amphis_history; if empty, none is kept
AMPHIS_PLAIN : run without the engine's optimisations, which never changes an answer
NO_COLOR : show prompts and tracebacks without colour
PYTHONSTARTUP : a file to run before the first prompt
`;
