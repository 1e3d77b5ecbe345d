// The only ways to keep a result within a run. Whoever gets a kept result has thereby read all that went into it.
import { replay, traced, type Reads, type Traced } from './reads.ts'

export function once<Result>(compute: () => Result): () => Result {
  let kept: Traced<Result> | undefined
  return () => {
    if (kept) replay(kept.reads)
    return (kept ??= traced(compute)).result
  }
}

/** Computes once per argument and forgets with it: the way for checks to share work on a repository. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Traced<Result>>()
  return (key) => {
    let kept = results.get(key)
    if (kept) replay(kept.reads)
    else results.set(key, (kept = traced(() => compute(key))))
    return kept.result
  }
}

/** By the map that holds a value, and its key there. */
const readsBehind = new WeakMap<object, Map<unknown, Reads>>()

/** The value at `key`, which is computed and stored if there is none yet. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) {
    replay(readsBehind.get(map)?.get(key))
    return known as Value
  }
  const { result, reads } = traced(compute)
  map.set(key, result)
  if (reads) readsBehind.set(map, (readsBehind.get(map) ?? new Map<unknown, Reads>()).set(key, reads))
  return result
}
