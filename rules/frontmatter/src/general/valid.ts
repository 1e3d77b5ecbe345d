import {
  defineCheck,
  setValue,
  type Entry,
  type Fix,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { tooDeepIn } from '../flat.ts'

const TYPES = ['task', 'prompt', 'research', 'spec', 'readme', 'note', 'index', 'skill', 'adr']

/** An unknown type may be a slip for any other, and a main document of the wrong type is more likely misplaced. */
function retype(entry: Entry, repo: Repository): Fix[] {
  const isSafe =
    TYPES.includes(entry.fields.text('type') ?? '') && /\/(readme|output\/SPEC)\.md$/.test(entry.path)
  const type = entry.kind.defaults?.type?.value(entry, repo)
  if (!isSafe || typeof type !== 'string') return []
  const splices: Fix['splices'] = () => setValue(entry.document, 'type', type)
  return [{ title: `set type: ${type}`, isInferred: true, key: 'type', splices }]
}

function* tooDeep(entry: Entry): Iterable<Problem> {
  if (!entry.kind.schema?.flat) return
  for (const field of entry.fields.effective) {
    const part = tooDeepIn(entry, field)
    if (!part) continue
    yield {
      message: `${field.key} is nested too deep, with a ${part.type} inside it; use single values or lists of them`,
      at: part,
      subject: `${field.key} nested`,
    }
  }
}

export default defineCheck({
  code: 'F.3.3',
  name: 'frontmatter/valid',
  tier: 'strict',
  docs: {
    summary: 'A document whose kind needs frontmatter has some that can be read.',
    details:
      'It opens with `---` on line 1, is closed, and contains keys. A document that cannot be read gets this finding and no other. ' +
      'The `agency` preset also reports here:\n\n' +
      '- a `type` that the path does not allow;\n' +
      '- a `status` outside its vocabulary;\n' +
      '- a `slug` that is not kebab-case;\n' +
      '- a mapping inside a mapping, or a list or mapping as a list item.',
    fix: 'In a `readme.md` or `output/SPEC.md`, replaces a known `type` that is not allowed there with the one that the path implies.',
    example: {
      given: { 'agency-lint.yaml': 'kinds:\n  rfc:\n    files: rfcs/*.md\n' },
      failing: { 'rfcs/fares.md': '---\ntitle: Fares\n\n# Fares\n' },
      passing: { 'rfcs/fares.md': '---\ntitle: Fares\n---\n\n# Fares\n' },
    },
  },
  claims: [
    { faults: ['unreadable'] },
    { kind: 'governed', faults: ['enum'], keys: ['type', 'status'] },
    { kind: 'governed', faults: ['value'], keys: ['slug'], keywords: ['pattern'] },
  ],
  *judge({ path, faults }, { repo }) {
    for (const fault of faults)
      yield { ...fault, fix: fault.key === 'type' && fault.entry ? retype(fault.entry, repo) : [] }
    for (const entry of repo.entriesIn(path)) yield* tooDeep(entry)
  },
})
