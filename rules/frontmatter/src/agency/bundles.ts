// The folders of `tools/` that a skill ships with.
import type { Entry, Repository, Scalar } from '@agency-lint/engine/rules'

export const BUNDLES = 'skill_bundles_tools'

export interface Bundle {
  item: Scalar
  /** Without a final slash. */
  folder: string
  /** What is wrong with it and what to do, to follow its name in a message. */
  fault: string | undefined
}

export function bundlesOf(skill: Entry, repo: Repository): Bundle[] {
  const isList = skill.fields.get(BUNDLES)?.value.type === 'list'
  const seen = new Set<string>()
  return skill.items(BUNDLES).map((item) => {
    const folder = item.text.replace(/\/$/, '')
    const fault = isList ? faultOf(folder, seen, repo) : 'as a single value; write it as a list'
    seen.add(folder)
    return { item, folder, fault }
  })
}

function faultOf(folder: string, earlier: ReadonlySet<string>, repo: Repository): string | undefined {
  if (!folder.startsWith('tools/')) return 'but only a folder below tools/ can be bundled; name one of those'
  if (folder.split('/').includes('..')) return 'by way of ".."; write the path without it'
  if (earlier.has(folder)) return 'again; remove the repeat'
  if (!repo.hasFolder(folder) && !repo.isOpaque(folder))
    return 'but there is no such folder; correct or remove it'
  return undefined
}
