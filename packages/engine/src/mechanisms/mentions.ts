import { mentionsOf } from '../model/mentions.ts'
import { quote } from '../util/wording.ts'
import { labelsOf, mayNameUnreadable } from './edges.ts'
import type { Mechanism } from './mechanism.ts'

/** Every id that is cited in prose names something. */
export const mentions: Mechanism = {
  faults: ['mention'],
  appliesTo: (kind) => kind.mentions !== undefined,
  *find(kind, repo) {
    for (const { document, rule, text, name, at, targets } of mentionsOf(kind, repo)) {
      if (targets.length > 0 || mayNameUnreadable(rule.to, repo)) continue
      const { path } = document
      const label = labelsOf(rule.to, repo)
      yield {
        fault: 'mention',
        path,
        entry: repo.entriesIn(path).find((entry) => entry.kind === kind),
        message: `${quote(text)} is mentioned, but there is no ${label} ${name}; correct it, or add the ${label}`,
        at,
        subject: name,
      }
    }
  },
}
