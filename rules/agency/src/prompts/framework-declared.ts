import {
  countOf,
  defineCheck,
  defineQuery,
  findSection,
  listOf,
  lookUp,
  quote,
  sectionIn,
  visibleText,
  type CachedQuery,
  type Problem,
  type Span,
} from '@agency-lint/engine/rules'
import { FRAMEWORKS } from '../kinds/schemas.ts'
import { PHRASES, wholeWords } from './words.ts'

const KEY = 'prompt_framework'
const SECTION = 'Framework'
const SPELLED_OUT = { CoT: ['Chain of Thought', 'Chain-of-Thought', 'Chain-of Thought', 'Chain of-Thought'] }
const WORD = /[\p{L}\p{M}\p{N}_]+(?:-[\p{L}\p{M}\p{N}_]+)*/gu

/** The parts of a name such as `RISEN+ReAct` that `text` does not mention. */
const unnamedIn = (text: string, framework: string): string[] =>
  framework.split('+').filter((name) => !wholeWords([name, ...(lookUp(SPELLED_OUT, name) ?? [])]).test(text))

const rationaleFor = (framework: string): CachedQuery<{ unnamed: string[]; words: number }> =>
  defineQuery(`prompts/framework.${framework}`, ({ tree }) => {
    const text = (sectionIn(tree, SECTION)?.blocks ?? []).map((block) => visibleText(block)).join('\n')
    return { unnamed: framework ? unnamedIn(text, framework) : [], words: text.match(WORD)?.length ?? 0 }
  })

const tagged = (tag: string, message: string, at?: Span): Problem => ({
  message: `framework-${tag}:${message}`,
  subject: tag,
  at,
})

export default defineCheck({
  code: 'PROMPT.FRAMEWORK',
  name: 'prompts/framework-declared',
  tier: 'advisory',
  options: {
    frameworks: {
      default: FRAMEWORKS,
      description:
        'The values that `prompt_framework` may have. A `+` joins names that must all be mentioned.',
      schema: { ...PHRASES, minItems: 1 },
    },
    minWords: {
      default: 10,
      description: 'The fewest words in the Framework section.',
      schema: { type: 'integer', minimum: 0 },
    },
  },
  docs: {
    summary: 'A prompt names its framework in `prompt_framework`, and says why it fits under `## Framework`.',
    details: [
      'A framework that nobody can give a reason for was copied, not chosen. Each finding starts with a tag:',
      '',
      '- `framework-missing-frontmatter`: the key has no single value.',
      '- `framework-non-canonical`: the value is not one of `frameworks`, case included.',
      '- `framework-missing-section`: there is no such section.',
      '- `framework-mismatch`: the section does not name the framework. `Chain-of-Thought` names `CoT`.',
      '- `framework-no-rationale`: the section has too few words, not counting code blocks and comments.',
    ].join('\n'),
    example: {
      failing: { 'prompts/tides/prompt.md': '---\nprompt_framework: RISEN\n---\n\n## Framework\n\nRISEN.\n' },
      passing: {
        'prompts/tides/prompt.md':
          '---\nprompt_framework: RISEN\n---\n\n## Framework\n\nRISEN fits, because the work has fixed steps and one deliverable.\n',
      },
    },
  },
  each: ({ repo }) => repo.entries('prompt'),
  *judge({ document, fields }, { options: { frameworks, minWords } }) {
    const framework = fields.text(KEY)
    const isKnown = framework !== undefined && frameworks.includes(framework)
    if (!isKnown) {
      const advice = `set it to ${listOf(frameworks, 'or')}`
      yield framework === undefined
        ? tagged('missing-frontmatter', `${KEY} names no single framework; ${advice}`, fields.get(KEY))
        : tagged('non-canonical', `${KEY} is ${quote(framework)}; ${advice}`, fields.get(KEY))
    }

    const heading = findSection(document.outline, SECTION)?.heading
    if (!heading) {
      yield tagged(
        'missing-section',
        `there is no "## ${SECTION}" section; add one that says why the framework fits`,
      )
      return
    }
    const { unnamed, words } = document.read(rationaleFor(isKnown ? framework : ''))
    if (unnamed.length > 0)
      yield tagged(
        'mismatch',
        `the ${SECTION} section does not name ${listOf(unnamed)}; name it there, or correct ${KEY}`,
        heading,
      )
    if (words < minWords)
      yield tagged(
        'no-rationale',
        `the ${SECTION} section has ${countOf(words, 'word')}; say in ${minWords} or more why the framework fits`,
        heading,
      )
  },
})
