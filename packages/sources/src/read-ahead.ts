import { extension } from '@agency-lint/engine'

/**
 * Files are asked about one by one, but each call to git costs milliseconds. So each call for a type of file takes
 * in `growth` times as many as the one before: a hook with one changed file makes one small call, and a cold run of
 * any size a handful.
 */
export function readingAhead<Answer>(
  paths: () => Iterable<string>,
  growth: number,
  ask: (batch: readonly string[]) => Iterable<readonly [string, Answer]>,
): (path: string) => Answer | undefined {
  const answers = new Map<string, Answer | undefined>()
  const sizes = new Map<string, number>()
  return (path) => {
    if (answers.has(path)) return answers.get(path)
    const type = extension(path)
    const size = type === '' ? 1 : (sizes.get(type) ?? 1)
    sizes.set(type, size * growth)
    const batch = new Set([path])
    for (const other of paths()) {
      if (batch.size >= size) break
      if (other.endsWith(type) && !answers.has(other)) batch.add(other)
    }
    for (const asked of batch) answers.set(asked, undefined)
    for (const [asked, answer] of ask([...batch])) answers.set(asked, answer)
    return answers.get(path)
  }
}
