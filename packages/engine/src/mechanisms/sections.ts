import { sectionKey, sectionsOf } from '../markdown/sections.ts'
import { nearest, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** A document has the level-2 headings that its kind requires. */
export const sections: Mechanism = {
  faults: ['section'],
  appliesTo: (kind) => kind.sections !== undefined,
  *find(kind, repo) {
    for (const entry of repo.entries(kind.name).filter(({ problem }) => !problem)) {
      const { outline } = entry.document
      const present = sectionsOf(outline).map(({ heading }) => sectionKey(heading.text))
      for (const name of typeof kind.sections === 'function'
        ? kind.sections(entry, repo)
        : (kind.sections ?? [])) {
        if (present.includes(sectionKey(name))) continue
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
