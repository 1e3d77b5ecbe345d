// A preset that finds none of its files, or passes over some, would otherwise look like a clean run.
import { basename, CONFIG_FILES, listOf, someOf, unique, type Repository } from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'

export function territoryNotes(repo: Repository): string[] {
  const { presets, file, ignores } = repo.policy
  const isStray = (path: string): boolean =>
    !/^(\.|readme\.|package(-lock)?\.json$)/i.test(basename(path)) &&
    !CONFIG_FILES.some((name) => name === path) &&
    !ignores(path) &&
    repo.entriesIn(path).length === 0

  return [...presets.keys()].flatMap((name) => {
    const territory = presets.get(name)?.territory?.(repo)
    if (!territory) return []
    if (territory.unread?.length) return territory.unread
    if (!file.config.extends?.includes(name)) return []
    const known = new Set(territory.known)
    const strays = unique(territory.nearby ?? []).filter((path) => !known.has(path) && isStray(path))
    const places = listOf(territory.places)
    const hasStarter = PRESETS.some((listing) => listing.name === name && 'loadStarter' in listing)
    const command = `\`agency-lint init --preset ${name}\``
    return [
      known.size === 0 &&
        `The preset ${name} matches no file: it looked at ${places}.${hasStarter ? ` ${command} writes the first files.` : ''}`,
      strays.length > 0 &&
        `The preset ${name} does not know ${someOf(strays)}, and reads only ${places}${hasStarter ? `, as ${command} lays out` : ''}. Rename what is meant for it, and put the rest under ignore.`,
    ].filter((note) => note !== false)
  })
}
