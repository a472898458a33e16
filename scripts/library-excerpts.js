/**
 * An excerpt of a compiled module holds only the bodies that importing it runs, which are about a quarter of them.
 * Any other is fetched from the whole module when it is first needed. `hosts/node/engine-loader.ts` loads them.
 */
import { fingerprintOf } from "./bundle.js";
import { inAscii } from "./precompile-library.js";

/** Has a unit, and in turn those inside it, note when their bodies are asked for. Gives the notes. */
export function watchBodies(unit) {
  const { body, ...description } = unit;
  const notes = { description, compiled: undefined, children: [] };
  unit.body = () => {
    notes.compiled = body();
    notes.children = notes.compiled.children.map(watchBodies);
    return notes.compiled;
  };
  return notes;
}

/**
 * A unit's fields are mostly passed as short texts to one function, because V8 takes several times as long to load and
 * run hundreds of nested literals.
 */
const COUNTS = ["firstLine", "positionalOnlyCount", "positionalCount", "keywordOnlyCount"];
const SWITCHES = ["hasVarargs", "hasVarkeywords", "isNested", "futureAnnotations"];
const NAME_LISTS = ["variableNames", "cellNames", "freeNames", "globalNames"];
const PASSED = ["kind", "name", "qualifiedName", "doc", ...COUNTS, ...NAME_LISTS];
const UNIT_FIELDS = [
  ...PASSED.map((field) => (NAME_LISTS.includes(field) ? `${field}:names(${field})` : field)),
  ...SWITCHES.map((field, bit) => `${field}:(switches&${1 << bit})!==0`),
];
const HELPERS = `const none=[],names=(text)=>text===""?none:text.split(" ");
const later=(path)=>()=>bodyAt(names(path));
const unit=(${PASSED},switches,body)=>({${UNIT_FIELDS},body:typeof body==="string"?later(body):body});`;

/** `body` is the code of a function, or of the path to fetch it by. */
function unitCall(description, body) {
  const argumentFor = (field) => (NAME_LISTS.includes(field) ? description[field].join(" ") : description[field]);
  const switches = SWITCHES.reduce((bits, field, bit) => bits | (description[field] << bit), 0);
  const call = `unit(${PASSED.map((field) => JSON.stringify(argumentFor(field)) ?? "void 0")},${switches},${body})`;
  const others = Object.entries(description).filter(([field]) => !PASSED.includes(field) && !SWITCHES.includes(field));
  return others.length === 0 ? call : `Object.assign(${call},${JSON.stringify(Object.fromEntries(others))})`;
}

/** `path` leads from the module to this unit, by the index of each child. */
function unitLiteral({ description, compiled, children }, path) {
  const place = `"${path.join(" ")}"`;
  if (compiled === undefined) return unitCall(description, place);
  const { javascript, spans: _spans, children: _children, ...rest } = compiled;
  const inner = children.map((child, index) => unitLiteral(child, [...path, index]));
  const body = `new Body(${place},[${inner}],(${javascript}))`;
  return unitCall(
    description,
    `()=>${Object.keys(rest).length === 0 ? body : `Object.assign(${body},${JSON.stringify(rest)})`}`,
  );
}

/** The script takes a function that gives the whole module's unit, and gives one that stands in for it. */
export function excerptFrom(notes) {
  const text = inAscii(`(function(whole){
const bodyAt=(path)=>path.reduce(({children},index)=>children[index].body(),whole().body());
${HELPERS}
class Body{constructor(path,children,javascript){this.path=path;this.children=children;this.javascript=javascript}
get spans(){return bodyAt(names(this.path)).spans}}
return()=>(${unitLiteral(notes, [])})})`);
  return `//${fingerprintOf(text)}\n${text}`;
}
