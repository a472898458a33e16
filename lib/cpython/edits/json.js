/** `json` needs its patterns only where it runs without `_json`, so it leaves `re` alone until then. */
import { defer } from "../../editing.js";

const deferPatterns = ["\nimport re\n", "\nfrom _deferred import patterns as re\n"];

export const edits = {
  json: [defer("codecs")],
  "json.decoder": [
    deferPatterns,
    ["idx=_w(s, 0).end())", "idx=len(s) - len(s.lstrip(WHITESPACE_STR)))"],
    [
      "        end = _w(s, end).end()\n        if end != len(s):",
      "        end = len(s) - len(s[end:].lstrip(WHITESPACE_STR))\n        if end != len(s):",
    ],
  ],
  "json.encoder": [deferPatterns],
  "json.scanner": [deferPatterns],
};
