/** Runs a statement, and then another even if the first fails. */
export function surely(margin, first, second) {
  const indent = " ".repeat(margin);
  const after = `${indent}try:\n${indent}    ${first}\n${indent}finally:\n${indent}    ${second}\n`;
  return [`${indent}${first}\n${indent}${second}\n`, after];
}
