// `init --preset`: names presets in the config, and writes the files that they start from.
import { looseDocument } from '@agency-lint/edit'
import {
  appendBlock,
  appendItem,
  AUTO,
  canEdit,
  isDetecting,
  isOutside,
  joinPath,
  leavesRoot,
  type Repository,
} from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'
import { Option } from 'commander'
import type { Plan } from './plan.ts'
import type { Site } from './site.ts'

export const presetOption = (): Option =>
  new Option('--preset <name...>', 'switch a preset on, and write the files that it starts from')
    .choices(PRESETS.filter(({ always }) => !always).map(({ name }) => name))
    .conflicts(['worktrees', 'remove'])

/** `repo` has the presets on already, so their settings say where the files go. */
export async function planPresets(
  plan: Plan,
  { root }: Site,
  repo: Repository,
  names: readonly string[] = [],
): Promise<void> {
  const { document, layers } = repo.policy.file
  // A new config names all that are on. In one that detects them, naming a preset would end that.
  if (document && names.length > 0)
    for (const name of isDetecting(layers, PRESETS) ? [AUTO, ...names] : names)
      extend(plan, joinPath(root, document.path), name, repo)

  for (const listing of PRESETS.filter(({ name }) => names.includes(name))) {
    const start = (await listing.loadStarter?.())?.(repo)
    if (!start) continue
    for (const [path, text] of Object.entries(start.files))
      if (!leavesRoot(path) && !isOutside(path)) plan.create(joinPath(root, path), text)
    plan.advice.push(start.next)
  }
}

function extend(plan: Plan, path: string, name: string, { reader }: Repository): void {
  plan.edit(path, (text) => {
    const config = looseDocument(path, text, reader.parser)
    return canEdit(config) ? appendItem(config, 'extends', name) : [appendBlock(text, `extends: [${name}]`)]
  })
}
