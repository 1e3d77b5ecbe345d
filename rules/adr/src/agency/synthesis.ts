// Renders the rules of the live records as the body of the block in AGENTS.md.
import {
  defineQuery,
  groupBy,
  memoize,
  sectionIn,
  select,
  spanOf,
  unique,
  type Repository,
} from '@agency-lint/engine/rules'
import { idOf, liveRecords } from './records.ts'
import { sentencesOf, type Passage } from './sentences.ts'

interface Rule {
  keyword: string
  text: string
}

export interface Synthesis {
  body: string
  tokens: number
  rules: string[]
  /** The ids of the live records. */
  live: string[]
  /** The ids of those that gave a rule. */
  contributing: string[]
}

const SECTIONS = ['Decision Outcome', 'Consequences']
const KEYWORD =
  /(?<![\p{L}\p{N}_])((MUST|SHOULD|SHALL)([\s*]+NOT)?|(NOT[\s*]+)?RECOMMENDED|REQUIRED|MAY|OPTIONAL)(?![\p{L}\p{N}_])/u

function ruleIn({ written, prose }: Passage): Rule[] {
  const keyword = KEYWORD.exec(prose)?.[0].replace(/[\s*]+/, ' ')
  const isClosed = /[.!?:][*_~)"']*$/.test(written)
  return keyword === undefined ? [] : [{ keyword, text: isClosed ? written : `${written}.` }]
}

const RULES = defineQuery('adr/rules', ({ tree, text }): Rule[] =>
  SECTIONS.flatMap((name) => sectionIn(tree, name) ?? [])
    .sort((a, b) => spanOf(a.heading).start - spanOf(b.heading).start)
    .flatMap(({ blocks }) => select(blocks, ['paragraph', 'tableCell']))
    .flatMap((block) => sentencesOf(block, text))
    .flatMap(ruleIn),
)

export const synthesisOf = memoize((repo: Repository): Synthesis => {
  const records = liveRecords(repo)
  const stated = records.flatMap((record) =>
    record.document.read(RULES).map((rule) => ({ ...rule, id: idOf(record) })),
  )
  const rules = [...groupBy(stated, ({ text }) => text.toLowerCase()).values()].flatMap((same) =>
    same.slice(0, 1).map((first) => ({ ...first, ids: unique(same.map(({ id }) => id)) })),
  )
  const contributing = unique(stated.map(({ id }) => id))
  const lines = [...groupBy(rules, ({ keyword }) => keyword)].flatMap(([keyword, group]) => [
    `### ${keyword}`,
    ...group.map(({ text, ids }) => `- ${text} [${ids.join(', ')}]`),
    '',
  ])
  const body =
    rules.length === 0 ? '' : `${lines.join('\n')}\n**Contributing ADRs:** ${contributing.join(', ')}.\n`
  return {
    body,
    tokens: body.match(/\S+/g)?.length ?? 0,
    rules: rules.map(({ text }) => text),
    live: records.map(idOf),
    contributing,
  }
})
