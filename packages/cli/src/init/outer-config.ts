// Configs do not nest, so the one above a root must ignore it, or both would check its files.
import { looseDocument } from '@agency-lint/edit'
import {
  appendBlock,
  appendItem,
  canEdit,
  CONFIG_FILES,
  formatScalar,
  joinPath,
  relativePath,
  replace,
  selfAndAncestors,
  subtreeMatcher,
  type Document,
} from '@agency-lint/engine'
import { escapeGlob } from '../excusing.ts'
import { IGNORE_EXAMPLE } from './config.ts'
import type { Plan } from './plan.ts'
import { rootFlag } from './scripts.ts'
import type { Site } from './site.ts'

interface OuterConfig {
  config: Document
  /** The root, from the config's folder. */
  folder: string
  isIgnored: boolean
}

/** Those that cannot be read are left out: a run with them says what is wrong. */
export function outerConfigs(plan: Plan, { root }: Site): OuterConfig[] {
  return [...selfAndAncestors(root), '.'].slice(1).flatMap((above) =>
    CONFIG_FILES.flatMap((name) => {
      const text = plan.text(joinPath(above, name))
      const config = text === undefined ? undefined : looseDocument(joinPath(above, name), text, 'remark')
      if (!config || config.data.problem) return []
      const folder = relativePath(above, root)
      return { config, folder, isIgnored: subtreeMatcher(config.fields.list('ignore'))(folder) }
    }),
  )
}

export function planOuterConfigs(plan: Plan, site: Site): void {
  for (const { config, folder } of outerConfigs(plan, site).filter(({ isIgnored }) => !isIgnored)) {
    const glob = escapeGlob(folder)
    const line = `ignore: [${formatScalar(glob, undefined, true)}]`
    plan.edit(config.path, (text) => {
      // The example would be a second key if someone took its comment mark away.
      const start = config.fields.has('ignore') ? -1 : text.indexOf(`\n${IGNORE_EXAMPLE}\n`)
      if (start !== -1) return [replace({ start: start + 1, end: start + 1 + IGNORE_EXAMPLE.length }, line)]
      return canEdit(config) ? appendItem(config, 'ignore', glob) : [appendBlock(text, line)]
    })
    plan.advice.push(
      `${config.path} now ignores ${folder}, so have CI run \`agency-lint${rootFlag(site)}\` too.`,
    )
  }
}
