import {
  defineCheck,
  defineQuery,
  groupBy,
  memoize,
  quote,
  unique,
  whyLocked,
  type Content,
  type Problem,
} from '@agency-lint/engine/rules'
import { MOST_WORDS, requirementsOf } from './requirements.ts'
import { rootSpecsOf } from './settings.ts'

const STOP_WORDS =
  'a an the be is are was were been being to of in on at by for with from as and or but any all every each no not ' +
  'this that these those its their his her our your it they them we you i have has had do does did will shall can may'

function keyWords(phrase: string, stopWords: ReadonlySet<string>): string[] {
  const words = phrase.toLowerCase().match(/[\p{L}\p{M}\p{N}-]+/gu) ?? []
  return unique(words.filter((word) => !/^\d+$/.test(word) && !stopWords.has(word)).slice(0, MOST_WORDS))
}

function similarity(a: readonly string[], b: readonly string[]): number {
  const shared = a.filter((word) => b.includes(word)).length
  return shared / (a.length + b.length - shared)
}

interface Options {
  threshold: number
  stopWords: readonly string[]
}

function* contradictions(content: Content, options: Options): Iterable<Problem> {
  const stopWords = new Set(options.stopWords.map((word) => word.toLowerCase()))
  const rules = requirementsOf(content).map((rule) => ({ ...rule, words: keyWords(rule.phrase, stopWords) }))
  const demandsByWord = groupBy(
    rules.filter(({ forbids }) => !forbids).flatMap((rule) => rule.words.map((word) => ({ word, rule }))),
    ({ word }) => word,
  )
  for (const ban of rules.filter(({ forbids }) => forbids)) {
    const related = ban.words.flatMap((word) => demandsByWord.get(word) ?? []).map(({ rule }) => rule)
    for (const demand of unique(related)) {
      if (similarity(ban.words, demand.words) < options.threshold) continue
      const [banned, demanded] = [quote(`MUST NOT ${ban.phrase}`), quote(`MUST ${demand.phrase}`)]
      yield {
        message: `${banned} contradicts ${demanded} on line ${demand.at().line}`,
        at: ban.at(),
        subject: `${banned} ${demanded}`,
      }
    }
  }
}

const readingFor = memoize((options: Options) =>
  defineQuery(`maintenance/polarity.${options.threshold}.${options.stopWords.join()}`, (content) => [
    ...contradictions(content, options),
  ]),
)

export default defineCheck({
  code: 'RFC2119.POLARITY',
  name: 'maintenance/rule-polarity',
  tier: 'advisory',
  options: {
    files: {
      default: ['research/*/output/SPEC.md', 'decisions/*.md', '!decisions/{readme,README}.md'],
      description: 'Globs of the files to search beside those of the setting `rootSpecs`.',
    },
    threshold: {
      default: 0.6,
      description: 'The share of their words that two phrases must have in common.',
      schema: { type: 'number', exclusiveMinimum: 0, maximum: 1 },
    },
    stopWords: { default: STOP_WORDS.split(' '), description: 'The words that are not compared.' },
  },
  docs: {
    summary: 'No file both demands a thing with `MUST` and forbids it with `MUST NOT`.',
    details:
      'An agent that meets both obeys whichever it read last. The check compares up to ten words after each keyword, as far as the end of the sentence. ' +
      'It does not see who a rule is for, so two rules for different parties can be reported: say the difference after the keyword. ' +
      'Tables, keywords in code and the paragraph that cites BCP 14 are skipped.',
    example: {
      failing: { 'TASK.md': 'A task MUST name its harbour.\n\nA task MUST NOT name the harbour.\n' },
      passing: { 'TASK.md': 'A task MUST name its harbour.\n\nA task MUST NOT name a berth.\n' },
    },
  },
  each: ({ repo, options }) => unique([...rootSpecsOf(repo), ...repo.documents(options.files)]),
  judge: (document, { repo: { base }, options }) =>
    document.read(readingFor(options)).map((problem) => {
      // Closed research and accepted records may not be edited, and the refusal says what to do instead.
      const locked = base && whyLocked(base, document.path, { type: 'fix' })
      return { ...problem, message: `${problem.message}; ${locked ?? 'drop one, or say when each applies'}` }
    }),
})
