import { rejects } from "./support.js";

// biome-ignore format: one case to a row
rejects("characters", [
  ["print(“hi”)", "invalid character '“' (U+201C)", [1, 7, 1, 7]],
  ["total =\u00a01", "invalid non-printable character U+00A0", [1, 8, 1, 8]],
  ["größe = 5 €", "invalid character '€' (U+20AC)", [1, 11, 1, 11]],
  ["a = b $ c", "invalid syntax", [1, 7, 1, 8]],
  ["a\u0001", "invalid non-printable character U+0001", [1, 2, 1, 2]],
  ["total = 1 \\ + 2", "unexpected character after line continuation character", [1, 12, 1, 0]],
  ["total = 1 + \\", "unexpected EOF while parsing", [1, 14, 1, -1]],
]);

// biome-ignore format: one case to a row
rejects("numbers", [
  ["mode = 0644", "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers", [1, 8, 1, 9]],
  ["1__000", "invalid decimal literal", [1, 2, 1, 2]],
  ["12px", "invalid decimal literal", [1, 2, 1, 2]],
  ["0xZ", "invalid hexadecimal literal", [1, 2, 1, 2]],
  ["0o19", "invalid digit '9' in octal literal", [1, 4, 1, 4]],
  ["0b102", "invalid digit '2' in binary literal", [1, 5, 1, 5]],
  ["1e+", "invalid decimal literal", [1, 3, 1, 3]],
  ["2jx", "invalid imaginary literal", [1, 2, 1, 2]],
]);

// biome-ignore format: one case to a row
rejects("strings", [
  ["name = \"Ada", "unterminated string literal (detected at line 1)", [1, 8, 1, 8]],
  ["name = \"Ada\\\"", "unterminated string literal (detected at line 1); perhaps you escaped the end quote?", [1, 8, 1, 8]],
  ["doc = \"\"\"one\ntwo\n", "unterminated triple-quoted string literal (detected at line 2)", [1, 7, 1, 7]],
  ["b\"é\"", "bytes can only contain ASCII literal characters", [1, 1, 1, 5]],
  ["\"a\" b\"b\"", "cannot mix bytes and nonbytes literals", [1, 9, 1, 10]],
  ["\"\\x4\"", "(unicode error) 'unicodeescape' codec can't decode bytes in position 0-2: truncated \\xXX escape", [1, 1, 1, 6]],
  ["\"é\\u12\"", "(unicode error) 'unicodeescape' codec can't decode bytes in position 10-13: truncated \\uXXXX escape", [1, 1, 1, 8]],
  ["\"\\U00110000\"", "(unicode error) 'unicodeescape' codec can't decode bytes in position 0-9: illegal Unicode character", [1, 1, 1, 13]],
  ["\"\\N\"", "(unicode error) 'unicodeescape' codec can't decode bytes in position 0-1: malformed \\N character escape", [1, 1, 1, 5]],
  ["\"\\N{NO SUCH NAME}\"", "(unicode error) 'unicodeescape' codec can't decode bytes in position 0-15: unknown Unicode character name", [1, 1, 1, 19]],
  ["b\"\\xg\"", "(value error) invalid \\x escape at position 0", [1, 1, 1, 7]],
]);

// biome-ignore format: one case to a row
rejects("brackets", [
  ["items = [1,\nprint(items)\n", "'[' was never closed", [1, 9, 1, 0]],
  ["f(1))", "unmatched ')'", [1, 5, 1, 5]],
  ["f(1]", "closing parenthesis ']' does not match opening parenthesis '('", [1, 4, 1, 4]],
  ["f(1,\n  2]", "closing parenthesis ']' does not match opening parenthesis '(' on line 1", [2, 4, 2, 4]],
  ["a b\nc = \"open", "unterminated string literal (detected at line 2)", [2, 5, 2, 5]],
]);

// biome-ignore format: one case to a row
rejects("indentation", [
  ["  a = 1", "unexpected indent", [1, 2, 1, -1], "IndentationError"],
  ["if a:\n    b\n  c\n", "unindent does not match any outer indentation level", [3, 4, 3, -1], "IndentationError"],
  ["if a:\n        b\n\tc\n", "inconsistent use of tabs and spaces in indentation", [3, 1, 3, 0], "TabError"],
  ["if a:\nb\n", "expected an indented block after 'if' statement on line 1", [2, 1, 2, 2], "IndentationError"],
  ["def f():\n", "expected an indented block after function definition on line 1", [1, 9, 1, -1], "IndentationError"],
  ["class C:\npass", "expected an indented block after class definition on line 1", [2, 1, 2, 5], "IndentationError"],
  ["try:\n  a\nexcept* E:\nb", "expected an indented block after 'except*' statement on line 3", [4, 1, 4, 2], "IndentationError"],
  ["match a:\ncase 1: b", "expected an indented block after 'match' statement on line 1", [2, 1, 2, 5], "IndentationError"],
  ["class C:\n  @d\nx", "unexpected unindent", [3, 0, 3, -1], "IndentationError"],
]);

// biome-ignore format: one case to a row
rejects("f-strings", [
  ["f\"{}\"", "f-string: valid expression required before '}'", [1, 4, 1, 5]],
  ["f\"{!r}\"", "f-string: valid expression required before '!'", [1, 4, 1, 5]],
  ["f\"{a\"", "f-string: expecting '}'", [1, 5, 1, 5]],
  ["f\"{a b}\"", "invalid syntax. Perhaps you forgot a comma?", [1, 4, 1, 7]],
  ["f\"{a;}\"", "f-string: expecting '=', or '!', or ':', or '}'", [1, 5, 1, 6]],
  ["f\"{a=b}\"", "f-string: expecting '!', or ':', or '}'", [1, 6, 1, 7]],
  ["f\"{a!}\"", "f-string: missing conversion character", [1, 6, 1, 7]],
  ["f\"{a!x}\"", "f-string: invalid conversion character 'x': expected 's', 'r', or 'a'", [1, 6, 1, 7]],
  ["f\"{a! r}\"", "f-string: conversion type must come right after the exclamanation mark", [1, 5, 1, 8]],
  ["f\"{a!r b}\"", "f-string: expecting ':' or '}'", [1, 8, 1, 9]],
  ["f\"a}\"", "f-string: single '}' is not allowed", [1, 4, 1, 4]],
  ["f\"{a)}\"", "f-string: unmatched ')'", [1, 5, 1, 5]],
  ["f\"{lambda x: 1}\"", "f-string: lambda expressions are not allowed without parentheses", [1, 4, 1, 13]],
  ["f\"{a:{b:{c:{d}}}}\"", "f-string: expressions nested too deeply", [1, 11, 1, 11]],
  ["f\"open", "unterminated f-string literal (detected at line 1)", [1, 1, 1, 1]],
  ["f\"{+}\"", "f-string: expecting a valid expression after '{'", [1, 4, 1, 5]],
]);
