// SARIF 2.1.0, for code scanning.
import { createHash } from 'node:crypto'
import {
  groupBy,
  onFile,
  unique,
  type Check,
  type Finding,
  type Level,
  type Repository,
} from '@agency-lint/engine'
import { build, type Project } from '@agency-lint/host'
import { pathFromTop } from '@agency-lint/sources'
import type { Formatter } from './index.ts'

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json'
const LEVELS: Readonly<Record<Level, string>> = { ERROR: 'error', WARN: 'warning', INFO: 'note' }

/** In any SARIF message `{0}` is a placeholder. */
const withoutPlaceholders = (text: string): string => text.replace(/[{}]/g, '$&$&')

/** Even in plain text, `[a](b)` is a link. */
const plain = (text: string): { text: string } => ({
  text: withoutPlaceholders(text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text),
})

/** A rule is a code, which several checks may share. */
function ruleOf(code: string, checks: readonly Check[]): object {
  const summary = checks.map(({ docs }) => docs.summary).join(' ') || code
  const page = checks.flatMap(({ docs }) => [docs.summary, docs.details ?? []].flat()).join('\n\n') || code
  return {
    id: code,
    ...(checks.length === 1 && { name: checks[0]?.name }),
    shortDescription: plain(summary),
    fullDescription: plain(summary),
    help: { ...plain(`Run: agency-lint explain ${code}`), markdown: withoutPlaceholders(page) },
  }
}

function regionOf({ path, at }: Finding, repo: Repository): object {
  const end = at && repo.document(path)?.spanAt(at.end)
  if (!at || !end) return { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 }
  return { startLine: at.line, startColumn: at.column, endLine: end.line, endColumn: end.column }
}

/** Made of what `--new` matches by, so that an alert stays the same one while lines shift. */
function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>()
  return ({ path, code, subject, message }) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([path, code, subject ?? message]))
      .digest('hex')
    seen.set(hash, (seen.get(hash) ?? 0) + 1)
    return `${hash.slice(0, 16)}:${seen.get(hash) ?? 1}`
  }
}

function resultOf(
  finding: Finding,
  ruleIndex: number,
  fingerprint: string,
  { place, repo }: Project,
): object {
  const { path, level, code, name, message } = onFile(repo, finding)
  const uri = pathFromTop(place, path).split('/').map(encodeURIComponent).join('/')
  const artifactLocation = { uri, uriBaseId: '%SRCROOT%' }
  return {
    ruleId: code,
    ruleIndex,
    level: LEVELS[level],
    message: plain(message),
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding, repo) } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { check: name },
  }
}

export const format: Formatter = ({ findings, project }) => {
  const checks = new Map(project.repo.policy.rules.map(({ check }) => [check.name, check]))
  const byCode = groupBy(findings, ({ code }) => code)
  const codes = [...byCode.keys()]
  const rules = [...byCode].map(([code, found]) =>
    ruleOf(code, unique(found.flatMap(({ name }) => checks.get(name) ?? []))),
  )
  const fingerprintOf = fingerprinter()
  const run = {
    tool: { driver: { name: 'agency-lint', version: build.version, rules } },
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) =>
      resultOf(finding, codes.indexOf(finding.code), fingerprintOf(finding), project),
    ),
  }
  return `${JSON.stringify({ version: '2.1.0', $schema: SCHEMA, runs: [run] }, null, 2)}\n`
}
