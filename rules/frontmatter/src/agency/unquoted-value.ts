import {
  defineCheck,
  doubleQuoted,
  listOf,
  quote,
  replace,
  unique,
  type Entry,
  type Fix,
  type Scalar,
} from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'
import { flatEntries } from '../flat.ts'

const ID_KEYS = ['task_id', 'task_blocked_by', 'task_supersedes', 'task_superseded_by']
const PROSE_KEYS = ['summary', 'description']

interface Distorted {
  key: string
  /** Spans and holds all that the author wrote. */
  meant: Scalar
  /** What YAML makes of it. */
  effect: string
}

function* distortedIn({ fields }: Entry): Iterable<Distorted> {
  for (const { key, value } of fields.effective) {
    for (const id of ID_KEYS.includes(key) ? fields.items(key) : []) {
      if (typeof id.typed === 'number' && /^\d+$/.test(id.text))
        yield { key, meant: id, effect: `${id.text} in ${key} as a number` }
    }
    // With nothing before the `#` the value is empty, and is reported as that.
    if (PROSE_KEYS.includes(key) && value.type === 'scalar' && value.cutOff && value.text !== '') {
      const meant = { ...value, text: value.text + value.cutOff, end: value.end + value.cutOff.length }
      yield { key, meant, effect: `${quote(value.cutOff.trim())} in ${key} as a comment` }
    }
  }
}

export default defineCheck({
  code: 'FM.UNQUOTED',
  name: 'frontmatter/unquoted-value',
  tier: 'advisory',
  docs: {
    summary: 'A value that YAML readers would misread is in quotes.',
    details:
      'Other tools read a bare `017` in `task_id`, `task_blocked_by`, `task_supersedes` or `task_superseded_by` as 17, or as 15. ' +
      'A bare `summary` or `description` such as `Review PR #29` ends before the `#`. A comment with a blank after its `#` is fine.',
    fix: 'Puts the value in double quotes, with the rest of its line where that was cut off.',
    example: frontmatterExample(TASK, 'task_id: 001', 'task_id: "001"'),
  },
  each: flatEntries,
  *judge(entry) {
    const distorted = [...distortedIn(entry)]
    if (distorted.length === 0) return
    const keys = unique(distorted.map(({ key }) => key))
    const quoting = (key: string): Fix => ({
      title: `quote ${key}`,
      key,
      splices: () =>
        distorted
          .filter((one) => one.key === key)
          .map(({ meant }) => replace(meant, doubleQuoted(meant.text))),
    })
    yield {
      message: `YAML reads ${listOf(distorted.map(({ effect }) => effect))}; put ${distorted.length === 1 ? 'the' : 'each'} value in double quotes`,
      at: distorted[0]?.meant,
      subject: keys,
      fix: keys.map(quoting),
    }
  },
})
