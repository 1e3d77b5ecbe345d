import { defineQuery } from '../files/query.ts'
import { sectionKey, sectionsOf } from '../markdown/sections.ts'
import { remember } from '../util/memo.ts'
import { nearest, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

const SECTION_KEYS = defineQuery('section-keys', ({ outline }) =>
  sectionsOf(outline).map(({ heading }) => sectionKey(heading.text)),
)

/** A document has the level-2 headings that its kind requires. */
export const sections: Mechanism = {
  faults: ['section'],
  appliesTo: (kind) => kind.sections !== undefined,
  *find(kind, repo) {
    const keys = new Map<string, string>()
    for (const entry of repo.entries(kind.name).filter(({ problem }) => !problem)) {
      for (const name of typeof kind.sections === 'function'
        ? kind.sections(entry, repo)
        : (kind.sections ?? [])) {
        if (entry.document.read(SECTION_KEYS).includes(remember(keys, name, () => sectionKey(name)))) continue
        const { outline } = entry.document
        const likely = nearest(
          sectionKey(name),
          outline.headings.map(({ text }) => sectionKey(text)),
        )
        const near = outline.headings.find(({ text }) => sectionKey(text) === likely)
        const advice = near
          ? `write ${quote(`${'#'.repeat(near.depth)} ${near.text}`)} as`
          : 'add the heading'
        const message = `the section ${name} is missing; ${advice} ${quote(`## ${name}`)}${near?.nested ? ', outside any quote or list' : ''}`
        yield { fault: 'section', path: entry.path, entry, key: name, message, at: near, subject: name }
      }
    }
  },
}
