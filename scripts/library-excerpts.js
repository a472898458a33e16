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

/** `path` leads from the module to this unit, by the index of each child. */
function unitLiteral({ description, compiled, children }, path) {
  const fields = JSON.stringify(description).slice(1, -1);
  if (compiled === undefined) return `{${fields},body:later(${path})}`;
  const { javascript, spans: _spans, children: _children, ...rest } = compiled;
  const inner = children.map((child, index) => unitLiteral(child, [...path, index]));
  const own = `get spans(){return bodyAt([${path}]).spans},children:[${inner}],javascript:(${javascript})`;
  return `{${fields},body(){return{...${JSON.stringify(rest)},${own}}}}`;
}

/** The script takes a function that gives the whole module's unit, and gives one that stands in for it. */
export function excerptFrom(notes) {
  const text = inAscii(`(function(whole){
const bodyAt=(path)=>path.reduce(({children},index)=>children[index].body(),whole().body());
const later=(...path)=>()=>bodyAt(path);
return()=>(${unitLiteral(notes, [])})})`);
  return `//${fingerprintOf(text)}\n${text}`;
}
