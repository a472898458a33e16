/** Text against bytes. */

import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { calledName, is } from "../../tracing/syntax.ts";
import type { Pair } from "../blame/alignment.ts";
import { type Draft, type Rule, shownNodeOf } from "../blame/cause.ts";
import { isText, type Twins, twinsIn } from "../blame/likeness.ts";
import type { Parting } from "../blame/parting.ts";
import type { Snapshot } from "../recording/moments.ts";
import { argumentText } from "./syntax.ts";

const BEYOND_ASCII = /\P{ASCII}/u;
const ONE_TYPE =
  "In 2.7, `str` is bytes and stands for text too. In 3.13, text and `bytes` are separate types that never mix.";
const CONVERT =
  "Convert where the data enters or leaves: " +
  '`data.decode("utf-8")` gives text in both, and `text.encode("utf-8")` gives bytes.';

const areBytes = ([old, current]: Twins): boolean => current.kind === "bytes" && old.kind === "str";
const isWide = ([old, current]: Twins): boolean =>
  old.kind === "str" && current.kind === "str" && BEYOND_ASCII.test(old.text ?? "");

/** A function of a module, such as `b64encode`, makes new bytes, whatever it was given. */
function makesBytes({ current: { node, inputs } }: Pair): boolean {
  return node.kind === "Call" && inputs[0]?.value.kind === "routine" && !inputs.some(({ isDirect }) => isDirect);
}

function ofLineEnds({ old, current }: Parting): Draft | undefined {
  const textIn = ({ text, parts = [] }: Snapshot): string => text ?? parts.map(textIn).join();
  const [left, right] = [textIn(old.value), textIn(current.value)];
  if (left === right || left.replace(/\r\n?/g, "\n") !== right) return undefined;
  return {
    reason: "A file in text mode gives its bytes as they are in 2.7. In 3.13 every line end is read as `\\n`.",
    fix: "Open it with `io.open`.",
  };
}

function ofError(parting: Parting): Draft | undefined {
  const { newError, oldError, called } = parting;
  if (/^Unicode(?:De|En)codeError/.test(oldError)) {
    return {
      reason:
        "2.7 converts between bytes and `unicode` text by itself, as ASCII, which fails for any other character. " +
        "In 3.13 a `str` is text already.",
      fix: `Keep text in \`u"..."\` strings throughout. ${CONVERT}`,
    };
  }
  if (/^Unicode(?:De|En)codeError/.test(newError))
    return {
      reason:
        "2.7 passes bytes on as they are. 3.13 converts between bytes and text, and these do not fit the encoding.",
      fix:
        'Say which encoding is meant, as in `io.open(path, encoding="latin-1")`, ' +
        'or keep to bytes with the mode `"rb"`.',
    };
  if (/^LookupError: .* is not a text encoding|^LookupError: unknown encoding: string.escape/.test(newError))
    return {
      reason: `In 3.13, \`${called}\` only converts between text and bytes.`,
      fix: "Use the `binascii` or `base64` module, or `codecs.encode` and `codecs.decode`.",
    };
  const isMixed = /^TypeError: .*(?:bytes|must be encoded|string argument without|unicode argument|must be unicode)/;
  const lacksMethod = /^AttributeError: '(?:bytes' object has no|str' object has no attribute 'decode)/;
  if (!isMixed.test(newError + oldError) && !lacksMethod.test(newError)) return undefined;
  const bytes = parting.twins.find(areBytes);
  const origin = bytes && parting.originOf(bytes, areBytes, makesBytes).old.node;
  const fix = newError.includes("'decode'")
    ? 'Decode only what `isinstance(value, bytes)` is true of, or start from `b"..."`.'
    : CONVERT;
  return { reason: ONE_TYPE, fix, related: [[origin, "`bytes` in 3.13"]] };
}

function ofBytes(parting: Parting): Draft | undefined {
  const { node, old, current } = parting;
  const bytes = [...parting.twins, ...parting.behindIterators.flatMap(twinsIn)].find(areBytes);
  if (bytes === undefined || parting.hasRaised) return undefined;
  const origin = parting.originOf(bytes, areBytes, makesBytes);
  if (parting.showsMore("current", /b['"]/)) {
    if (parting.called === "str") {
      const fix = `Write ${quote(`${argumentText(node, 0)}.decode("utf-8")`)}.`;
      return { reason: `${ONE_TYPE} There, \`str\` of \`bytes\` gives their \`repr\`.`, fix };
    }
    const fix =
      calledName(origin.old.node) === "encode"
        ? "Keep the text as it is, and encode it only where bytes are needed."
        : `Decode it before it is shown: ${quote(`${textOf(origin.old.node)}.decode("utf-8")`)}.`;
    return { pair: origin, reason: `${ONE_TYPE} Made into text, \`bytes\` are shown as \`b'...'\`.`, fix };
  }
  const related = [[origin.old.node, "`bytes` in 3.13"]] as const;
  if (isText(old.value) && current.value.kind === "int") {
    const data = textOf(node.kind === "Subscript" ? node.value : shownNodeOf(node));
    const fix =
      `${quote(`bytearray(${data})`)} has numbers for its items in both, ` +
      "and a slice such as `data[0:1]` gives bytes in both.";
    return { reason: "An item of `bytes` is a string of one character in 2.7, and a number in 3.13.", fix, related };
  }
  return parting.hasOtherLead || old.written
    ? undefined
    : { reason: ONE_TYPE, fix: `Hold bytes against bytes, written as \`b"..."\`. ${CONVERT}`, related };
}

function ofCharacters(parting: Parting): Draft | undefined {
  const { node, old } = parting;
  if (node.kind === "Constant" && isText(old.value)) {
    return {
      reason: "In 2.7 a plain literal is bytes, in which `\\u` is no escape. In 3.13 it is text.",
      fix: `Write ${quote(`u${textOf(node)}`)} for text, or ${quote(`b${textOf(node)}`)} for bytes.`,
    };
  }
  const isAgainstBytes = is(node, "Compare") && parting.operands.some(({ old }) => old.value.text === "bytes");
  if (calledName(node) === "bytes" || isAgainstBytes)
    return { reason: "In 2.7, `bytes` is another name for `str`.", fix: "Use `bytearray`, which is the same in both." };
  const isOfTextTypes = parting.twins.some(([{ kind, text }]) => kind === "unicode" || text === "bytes");
  if (/^(?:isinstance|type)$/.test(parting.called) && isOfTextTypes)
    return {
      reason: "2.7 has the types `str` and `unicode`. In 3.13 all text is `str`, and `bytes` is a type of its own.",
      fix: 'Test for text with `isinstance(value, type(u""))`.',
    };
  return ofWideText(parting);
}

function ofWideText(parting: Parting): Draft | undefined {
  const { current } = parting;
  const wide = parting.twins.find(isWide);
  const isIntact =
    parting.texts?.every((text) => text.includes(wide?.[0].text ?? "")) &&
    parting.texts[0].replaceAll(" ", "") !== parting.texts[1].replaceAll(" ", "");
  if (wide === undefined || parting.hasOtherLead || parting.hasRaised || isIntact || current.role === "truth")
    return undefined;
  return {
    reason: "In 2.7 a `str` holds bytes, and a character beyond ASCII takes several of them. In 3.13 it holds text.",
    fix: 'Make it text in both: write `u"..."`, or decode what is read, as `io.open` does.',
    related: [[parting.originOf(wide, isWide).old.node, "bytes in 2.7, text in 3.13"]],
  };
}

export const textBytes: Rule = {
  name: "text-bytes",
  title: "text and bytes are one type only in 2.7",
  recognise: ofError,
  explain: (parting) => ofBytes(parting) ?? ofLineEnds(parting) ?? ofCharacters(parting),
};
