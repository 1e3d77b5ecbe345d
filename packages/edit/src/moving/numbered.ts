// What has a number of a series: a task, a decision record in any dialect, or a document of a kind with numbered ids.
import { basename, dirname, labelOf, lineage, type Document, type Repository } from '@agency-lint/engine'
import { numberingAt } from '@agency-lint/rules-adr'
import { nextTaskNumber, taskNumberOf } from '../agency/layout.ts'
import type { Move } from '../plan.ts'

export interface Numbered {
  main: Document | undefined
  /** As written, with leading zeros. */
  digits: string
  next: string
  /** The file or folder whose name holds the number, and then its companions. */
  moves: Move[]
  /** What a citation calls it: the `ADR` of `ADR-7`. */
  noun: string
  idKeys: string[]
  /** The kind that edges to it lead to. */
  kind: string
  /** The files and folders that keep the old number. */
  namesakes: string[]
}

export const numberedAt = (repo: Repository, path: string): Numbered | undefined =>
  task(repo, path) ?? record(repo, path) ?? ofKind(repo, path)

/** Puts `next` where the name has `digits`, at `offset`. */
const renamed = (from: string, offset: number, digits: string, next: string): Move => {
  const start = from.length - basename(from).length + offset
  return { from, to: from.slice(0, start) + next + from.slice(start + digits.length) }
}

function task(repo: Repository, path: string): Numbered | undefined {
  const folder = ['task.md', 'readme.md'].includes(basename(path)) ? dirname(path) : path
  const digits = taskNumberOf(folder)
  if (digits === undefined || !repo.hasFolder(folder)) return undefined
  const next = nextTaskNumber(repo)
  return {
    main: repo.document(`${folder}/task.md`),
    digits,
    next,
    moves: [renamed(folder, 0, digits, next)],
    noun: 'task',
    idKeys: ['task_id'],
    kind: 'task',
    namesakes: repo
      .foldersIn(dirname(folder))
      .filter((other) => other !== folder && taskNumberOf(other) === digits),
  }
}

function record(repo: Repository, path: string): Numbered | undefined {
  const numbering = numberingAt(repo, path)
  if (!numbering) return undefined
  const { prefix, series, digits, next } = numbering
  const siblings = repo.filesIn(dirname(path)).filter((other) => other !== path)
  const stem = path.slice(0, path.lastIndexOf('.'))
  // A translation or an appendix that stayed behind would count as a record with the old number.
  const companions = siblings.filter(
    (other) => [`${stem}.`, `${stem}-`].some((start) => other.startsWith(start)) && !numberingAt(repo, other),
  )
  const sharesNumber = (other: string): boolean => {
    const its = other.includes(String(Number(digits))) ? numberingAt(repo, other) : undefined
    return its?.series === series && Number(its.digits) === Number(digits)
  }
  return {
    main: repo.document(path),
    digits,
    next,
    moves: [path, ...companions].map((from) => renamed(from, prefix.length, digits, next)),
    noun: series || 'adr',
    idKeys: ['adr_id', 'id', 'number'],
    kind: 'adr',
    namesakes: siblings.filter(sharesNumber),
  }
}

function ofKind(repo: Repository, path: string): Numbered | undefined {
  const numberIn = (id = ''): string | undefined => /^\D*(\d+)$/.exec(id)?.[1]
  const entries = [path, ...repo.filesIn(path)].flatMap((file) => repo.entriesIn(file))
  const [entry, other] = entries.filter(({ span, id }) => !span && numberIn(id) !== undefined)
  const key = entry?.kind.id
  const digits = numberIn(entry?.fields.text(key ?? ''))
  if (!entry || other || key === undefined || digits === undefined) return undefined

  const peers = repo.entries(entry.kind.name).filter(({ scope }) => scope === entry.scope)
  const highest = peers.reduce((most, { id }) => Math.max(most, Number(numberIn(id) ?? 0)), 0)
  const next = (width: number): string => String(highest + 1).padStart(width, '0')
  const moves = lineage(entry.path).flatMap((step) => {
    const run = [...basename(step).matchAll(/\d+/g)].find(([written]) => Number(written) === Number(digits))
    const isOwn = !peers.some((peer) => peer !== entry && peer.path.startsWith(`${step}/`))
    return run && isOwn ? renamed(step, run.index, run[0], next(run[0].length)) : []
  })
  return {
    main: entry.document,
    digits,
    next: next(digits.length),
    moves: moves.slice(0, 1),
    noun: labelOf(entry.kind),
    idKeys: [key],
    kind: entry.kind.name,
    namesakes: peers.filter((peer) => peer !== entry && peer.id === entry.id).map((peer) => peer.path),
  }
}
