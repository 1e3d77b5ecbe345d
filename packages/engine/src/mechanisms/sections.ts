import { defineQuery } from '../files/query.ts'
import { sectionKey, sectionsOf } from '../markdown/sections.ts'
import type { Entry } from '../model/entry.ts'
import type { SectionRule } from '../model/kind.ts'
import { mayRequire, requirementsOf, sectionRules, since } from '../model/requirements.ts'
import { remember } from '../util/memo.ts'
import { nearest, quote } from '../util/wording.ts'
import type { Fault, Mechanism } from './mechanism.ts'

type Rule = Required<SectionRule>

const SECTION_KEYS = defineQuery('section-keys', ({ titles }) =>
  titles.map(({ depth, text }) => `${depth} ${sectionKey(text)}`),
)

const keys = new Map<string, string>()
const keyOf = ({ level, name }: Rule): string => `${level} ${remember(keys, name, () => sectionKey(name))}`

/** A document has the headings that its kind requires, and in their order if they have one. */
export const sections: Mechanism = {
  faults: ['section', 'section-order'],
  appliesTo: (kind) => mayRequire(kind, 'sections'),
  *findIn(entry, repo) {
    if (entry.problem) return
    const lacking = new Map<string, Fault>()
    let disorder: Fault | undefined
    for (const part of requirementsOf(entry)) {
      const rules = sectionRules(part, repo, entry)
      for (const rule of rules) {
        if (!rule.optional && !entry.document.read(SECTION_KEYS).includes(keyOf(rule)))
          remember(lacking, keyOf(rule), () => missing(entry, rule, part.because))
      }
      if (part.isOrdered) disorder ??= misplaced(entry, rules, part.because)
    }
    yield* lacking.values()
    if (disorder) yield disorder
  },
}

function missing(entry: Entry, { name, level }: Rule, because: string | undefined): Fault {
  const { headings } = entry.document.outline
  const likely = nearest(
    sectionKey(name),
    headings.map(({ text }) => sectionKey(text)),
  )
  const near = headings.find(({ text }) => sectionKey(text) === likely)
  const advice = near ? `write ${quote(`${'#'.repeat(near.depth)} ${near.text}`)} as` : 'add the heading'
  const message = `the section ${name} is missing; ${advice} ${quote(`${'#'.repeat(level)} ${name}`)}${near?.nested ? ', outside any quote or list' : ''}${since(because)}`
  return { fault: 'section', path: entry.path, entry, key: name, message, at: near, subject: name }
}

/** The first that stands nowhere below the one that is listed before it. */
function misplaced(entry: Entry, rules: readonly Rule[], because: string | undefined): Fault | undefined {
  const written = entry.document.read(SECTION_KEYS)
  const present = rules.filter((rule) => written.includes(keyOf(rule)))
  let position = 0
  for (const [index, rule] of present.entries()) {
    position = written.indexOf(keyOf(rule), position)
    if (position !== -1) continue
    const above = present[index - 1]?.name ?? ''
    return {
      fault: 'section-order',
      path: entry.path,
      entry,
      key: rule.name,
      message: `the section ${rule.name} stands above ${above}; move it below${since(because)}`,
      at: sectionsOf(entry.document.outline, 'any')[written.indexOf(keyOf(rule))]?.heading,
      subject: 'order',
    }
  }
  return undefined
}
