// The roll-up of friction into tasks to file.
import {
  basename,
  compareText,
  countOf,
  dirname,
  fromRoot,
  groupBy,
  listOf,
  markdownTable,
  oneLine,
  unique,
  type Entry,
  type Report,
  type Repository,
} from '@agency-lint/engine/rules'
import { folderOfLog, LOG_KIND, logIn } from './log.ts'

/** A workspace, and the dimensions of the trust audit that it fails. */
interface Audit {
  path: string
  failed: readonly string[]
}

/** Friction that deserves a task. */
interface Source {
  source: string
  kind: 'log' | 'trust'
  level: number
  slug: string
  summary: string
  /** Whether a task that lists the source takes care of it. */
  isCoveredBy: (task: Entry) => boolean
}

const LEVELS = [0, 1, 2, 3]
const ACTIVE_STATES = ['open', 'in_progress', 'blocked']

function logSource(path: string, level: number): Source {
  const folder = folderOfLog(path)
  return {
    source: path,
    kind: 'log',
    level,
    slug: `friction-${basename(folder)}`,
    summary: `Remove the cause of the FL${level} friction that ${folder} logged.`,
    isCoveredBy: (task) => task.state !== 'abandoned' && dirname(task.path) !== folder,
  }
}

const trustSource = ({ path, failed }: Audit): Source => ({
  source: path,
  kind: 'trust',
  level: failed.length,
  slug: `trust-${basename(path)}`,
  summary: `Review ${path}, which fails the trust audit on ${listOf(failed)}.`,
  // The audit fails today, so a task that is over has not fixed it.
  isCoveredBy: ({ state = '' }) => ACTIVE_STATES.includes(state),
})

function coverage(repo: Repository): (source: Source) => string[] {
  const claims = repo
    .entries('task')
    .flatMap((task) =>
      unique(task.values('task_affects_paths').map(fromRoot)).map((path) => ({ task, path })),
    )
  const byPath = groupBy(claims, ({ path }) => path)
  return ({ source, isCoveredBy }) =>
    (byPath.get(source) ?? []).filter(({ task }) => isCoveredBy(task)).map(({ task }) => task.path)
}

/** The audits come from another pack, so the preset hands them in. */
export const reportWith = (auditsOf: (repo: Repository) => readonly Audit[]): Report => ({
  name: 'friction',
  make(repo) {
    const logs = repo
      .entries(LOG_KIND)
      .filter(({ path }) => !repo.policy.ignores(path))
      .map(({ path, document }) => {
        const { level = null, declared } = logIn(document)
        return { path, level, declared: declared !== undefined }
      })
    const atLevel = (wanted: number | null): number => logs.filter(({ level }) => level === wanted).length
    const totals = {
      ...Object.fromEntries(LEVELS.map((level) => [`fl${level}`, atLevel(level)])),
      unknown: atLevel(null),
    }

    const coverersOf = coverage(repo)
    const sources = [
      ...logs.map(({ path, level }) => logSource(path, level ?? 0)),
      ...auditsOf(repo).map(trustSource),
    ]
      .filter(({ level }) => level > 0)
      .sort((a, b) => compareText(a.source, b.source))
      .map((source) => ({ ...source, coverers: coverersOf(source) }))
    const proposals = sources
      .filter(({ coverers }) => coverers.length === 0)
      .sort((a, b) => b.level - a.level)
      .map(({ source, kind, level, slug, summary }) => ({
        source,
        kind,
        level,
        slug,
        task_priority: `P${4 - level}`,
        task_affects_paths: [source],
        summary: oneLine(summary),
      }))
    const covered = sources
      .filter(({ coverers }) => coverers.length > 0)
      .map(({ source, coverers }) => ({ source, covered_by: coverers }))

    const markdown = [
      '# Friction',
      `${countOf(logs.length, 'log')}, ${countOf(proposals.length, 'proposed task')}, ${countOf(covered.length, 'source')} covered by a task.`,
      markdownTable(
        ['Level', 'Logs'],
        [...LEVELS.map((level) => [`FL${level}`, atLevel(level)]), ['unknown', totals.unknown]],
      ),
      '## Proposed tasks',
      markdownTable(
        ['Level', 'Priority', 'Slug', 'Source'],
        proposals.map(({ level, task_priority, slug, source }) => [
          `FL${level}`,
          task_priority,
          slug,
          source,
        ]),
      ),
      '## Covered',
      markdownTable(
        ['Source', 'Covered by'],
        covered.map(({ source, covered_by }) => [source, covered_by.join(', ')]),
      ),
    ]
    return { json: { logs, totals, proposals, covered }, markdown: markdown.join('\n\n') }
  },
})
