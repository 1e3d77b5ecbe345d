export function once<Result>(compute: () => Result): () => Result {
  let held: { result: Result } | undefined
  return () => (held ??= { result: compute() }).result
}

/** Computes once per argument and forgets with it: the way for checks to share work on a repository. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>()
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key))
    return results.get(key) as Result
  }
}

/** The value at `key`, which is computed and stored if there is none yet. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = map.get(key)
  if (known !== undefined || map.has(key)) return known as Value
  const value = compute()
  map.set(key, value)
  return value
}
