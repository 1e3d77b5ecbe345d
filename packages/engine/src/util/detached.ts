/**
 * A copy of plain data, as the cache would give it back. V8 keeps the whole of a text alive for as long as one slice of
 * it is, so a heading that is taken from a tree would hold on to the parser's copy of the document.
 */
export const detached = <Value>(value: Value): Value =>
  value === undefined ? value : (JSON.parse(JSON.stringify(value)) as Value)
