// Which of the paths that an agent's file names were there once, and are no more.
import { basename, joinPath, leavesRoot, type Repository } from '@agency-lint/engine/rules'
import { missingFrom } from './drawn-trees.ts'
import type { AgentDocument } from './find.ts'
import { mentions } from './mentions.ts'
import { isAsOld, pastOf } from './past.ts'
import { endsSomePath, exists, startsOf, withoutIgnored, type Reading } from './paths.ts'

export interface Gone extends Reading {
  /** From the root. */
  path: string
  isFolder: boolean
}

/** These tools make and remove files as they go. */
const TRANSIENT = /^(?:\.kiro|\.specify|openspec)(?:\/|$)/
/** What lies in these is made on each machine, even if it was once committed. */
const SCRATCH = /(?:^|\/)(?:te?mp|\.?venv|node_modules|__pycache__|dist)(?:\/|$)/
/** Git keeps no empty folder, and these are empty whenever no work is under way. */
const TRAY = /^(?:active|completed|drafts|inbox|outputs?|pending|plans|reports|specs|tasks|todo|wip)$/i
/** How a sentence that sends its reader to a path goes, up to the path. */
const POINTER =
  /(?:(?<!\w )\b(?:see|read|run)|\b(?:is|are)(?: (?!not|never)\w+){0,2} in) (?:`[^`]*|\[[^\]]*\]\(mdc:)$/i

export function goneFrom(file: AgentDocument, repo: Repository): Gone[] {
  const gone = missingIn(file, repo).flatMap(
    (readings) => readings.flatMap((reading) => asGone(reading, file, repo) ?? [])[0] ?? [],
  )
  // A submodule was a file to git, and is written as a folder.
  return withoutIgnored(gone, repo, ({ path, written, isFolder }) =>
    isFolder || written.endsWith('/') ? `${path}/` : path,
  )
}

/** For each missing mention, the ways to read it. */
function missingIn({ path, sort, document }: AgentDocument, repo: Repository): Reading[][] {
  const { words, trees } = document.read(mentions)
  const starts = startsOf(path)
  const isMet = (written: string): boolean =>
    starts.some((start) => exists(joinPath(start, written), repo)) || endsSomePath(joinPath(written), repo)
  return [
    ...words
      .filter(({ written }) => !isMet(written))
      .map((word) => starts.map((start) => ({ ...word, start }))),
    ...(sort === 'prompt' ? [] : trees)
      .flatMap((tree) => missingFrom(tree, path, repo))
      // A guide that is copied into any project draws itself where its authors keep it.
      .filter(({ written }) => written !== basename(path))
      .map((entry) => [entry]),
  ]
}

function asGone(reading: Reading, { sort, document }: AgentDocument, repo: Repository): Gone | undefined {
  const path = joinPath(reading.start, reading.written)
  const isTransient = TRANSIENT.test(path) || TRANSIENT.test(joinPath(reading.written)) || SCRATCH.test(path)
  const past = isTransient || leavesRoot(path) ? undefined : pastOf(path, repo)
  if (!past) return undefined
  const { isFolder } = past
  // Folder names are few and come back, often as a place for output.
  const isMapped = sort === 'instructions' || reading.parent !== undefined
  if (isFolder && (!isMapped || TRAY.test(basename(path)))) return undefined
  // Who writes a line after its path has gone often knows that, and speaks of the past or of another place.
  const before = document.text.slice(reading.at.start - reading.at.column + 1, reading.at.start)
  const isMeant = (!isFolder && POINTER.test(before)) || isAsOld(reading.at, document, past)
  return isMeant ? { ...reading, path, isFolder } : undefined
}
