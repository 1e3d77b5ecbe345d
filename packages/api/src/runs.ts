import {
  decode,
  defaultsOf,
  fromRoot,
  lint,
  memorySnapshot,
  openRepository,
  packOf,
  planFixes,
  Reader,
  suggest,
  toRecord,
  UserError,
  type Check,
  type LoadedPreset,
  type Repository,
} from '@agency-lint/engine'
import { locate, openProject, presetOf, PRESETS, todayFrom } from '@agency-lint/host'
import type * as Public from './types.ts'

/** Compiles only while the engine has all that the public types promise. */
const asPublic = (repo: Repository): Public.Repository => repo

export async function lintFolder(root: string, options: Public.FolderOptions): Promise<Public.LintResult> {
  const { staged, since, strict } = options
  const project = await openProject(await locate(process.cwd(), process.env, root), process.env, {
    staged,
    since,
    strict,
    lintsOnly: true,
  })
  const result = lintRepository(project.repo, options)
  project.saveCache()
  return result
}

export async function lintFiles(
  files: Public.Files,
  options: Public.LintOptions & Public.MemoryOptions & { packs?: readonly Public.Pack[] },
): Promise<Public.LintResult> {
  return lintRepository(await openFiles(files, options, (options.packs ?? []).map(presetOf)), options)
}

export async function testCheck(
  check: Public.Check,
  files: Public.Files,
  given: Public.TestOptions,
): Promise<Public.TestResult> {
  const values = { ...defaultsOf(check.options), ...given.options }
  const known = Object.keys(check.options ?? {})
  const unknown = Object.keys(values).find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new UserError(`${check.name} has no option ${unknown}${suggest(unknown, known)}`)

  const options = Object.fromEntries(known.map((name) => [name, { description: '', default: values[name] }]))
  const tested = { ...check, options, tier: check.tier === 'off' ? 'advisory' : check.tier }
  const plugin = presetOf({ name: packOf(check), checks: [tested] })
  const repo = await openFiles(files, given, [plugin])
  const only = (other: Check): boolean => plugin.preset.checks.includes(other)
  const fixed = [...planFixes(repo, { only }).files].map(
    ([path, bytes]) => [path, decode(bytes)?.raw ?? ''] as const,
  )
  return { findings: lint(repo, { only }).findings.map(toRecord), fixed: Object.fromEntries(fixed) }
}

function lintRepository(repo: Repository, { paths: given, onlyNew }: Public.LintOptions): Public.LintResult {
  const paths = given?.map(fromRoot)
  const missing = paths?.find((path) => !asPublic(repo).has(path))
  if (missing !== undefined) throw new UserError(`there is no file or folder ${missing}`)
  return { findings: lint(repo, { paths, onlyNew }).findings.map(toRecord) }
}

function openFiles(
  files: Public.Files,
  { base, today, strict }: Public.MemoryOptions & Public.LintOptions,
  plugins: readonly LoadedPreset[],
): Promise<Repository> {
  return openRepository({
    snapshot: memorySnapshot(files),
    parents: base ? [memorySnapshot(base)] : [],
    reader: new Reader(),
    today: todayFrom({ AGENCY_LINT_TODAY: today }),
    listings: PRESETS,
    strict,
    variables: {},
    loadPlugins(file) {
      // Files in memory have no folder to load code from, and to skip it in silence would be a pass.
      if (file.config.remark?.length)
        throw file.error(['remark'], 'remark plugins cannot be loaded for files in memory')
      if (file.config.plugins?.length && plugins.length === 0)
        throw file.error(['plugins'], 'plugins cannot be loaded for files in memory; pass them as packs')
      return Promise.resolve(plugins)
    },
  })
}
