// Which files a mention may mean.
import { linkedPath } from '../../links/resolver.ts'
import type { Repository } from '../../model/repository.ts'
import { groupBy, unique } from '../../util/collections.ts'
import { once } from '../../util/memo.ts'
import { basename, dirname, fromRoot, joinPath, leavesRoot, selfAndAncestors } from '../../util/paths.ts'
import type { Mention } from './listing.ts'
import { isPattern } from './words.ts'

interface Meaning {
  /** The files and folders that it names. */
  found: string[]
  /** Where it would lead, if it is plainly meant as a path. Prose is full of words that only look like one. */
  claimed: string[]
}

/** For the document at `from`, whose list is about what lies in `folders`. */
export function resolverFor(
  repo: Repository,
  from: string,
  folders: readonly string[],
): (mention: Mention) => Meaning {
  const byName = once(() => groupBy(unique(folders.flatMap((folder) => repo.filesUnder(folder))), basename))
  const beside = (written: string): string => joinPath(dirname(from), written)
  const placesOf = (written: string): string[] =>
    [dirname(from), '.', ...folders].map((folder) => joinPath(folder, written))
  const meaning = (paths: string[], claimed: string[]): Meaning => ({
    found: paths.filter((path) => repo.has(path) || repo.isOpaque(path)),
    claimed: claimed.filter((path) => !leavesRoot(path)),
  })

  function ofUrl({ text }: Mention): Meaning {
    const path = linkedPath(repo, from, text)
    return path === undefined ? meaning([], []) : meaning([path], [path])
  }

  /** A label may go on with a remark that nothing sets off. One that is a path also shows its first folder. */
  function ofLabel({ text }: Mention): Meaning {
    const [firstWord = text] = text.split(' ')
    const name = /[/.]/.test(firstWord) ? firstWord : text
    const { found, claimed } = meaning([beside(text), beside(firstWord)], [beside(name)])
    return { found: found.flatMap(selfAndAncestors), claimed }
  }

  function ofWord({ text, form, within }: Mention): Meaning {
    const whole = meaning(within === undefined ? [] : placesOf(within), [])
    if (whole.found.length > 0) return whole
    const all = placesOf(text)
    const direct = [beside(text), fromRoot(text)]
    const hasExtension = /[^/.]\.[a-z]\w*$/i.test(text)
    const leadsIntoFolder = direct.map(dirname).some((parent) => parent !== '.' && repo.hasFolder(parent))
    const isPath = text.includes('/') && (hasExtension || leadsIntoFolder)
    const { found, claimed } = meaning(all, form === 'marked' && hasExtension ? all : isPath ? direct : [])
    const namesakes = found.length === 0 ? byName().get(text) : undefined
    // Of several files with that name it names none, but nor is it out of date.
    return namesakes ? { found: namesakes.length === 1 ? namesakes : [], claimed: [] } : { found, claimed }
  }

  return (mention) => {
    const read = mention.form === 'url' ? ofUrl : mention.form === 'drawn' ? ofLabel : ofWord
    const { found, claimed } = read(mention)
    return { found, claimed: isPattern(mention.text) ? [] : claimed }
  }
}
