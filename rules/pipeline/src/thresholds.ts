// Finds the quality gates as deployment files state them.
import {
  fieldsBelow,
  fingerprintOf,
  lookUp,
  memoize,
  messageOf,
  type Repository,
  type Span,
} from '@agency-lint/engine/rules'
import type { DeploymentFile, Scan } from './deployment-files.ts'
import { settings, type Gate } from './runs.ts'
import { isYaml, yamlDocuments } from './yaml.ts'

interface Threshold {
  gate: Gate
  value: number
}

const COVERAGE = /(?:--cov-fail-under|fail_under)[=: \t"']*(\d+(?:\.\d+)?)/g

const YAML_KEYS: Readonly<Record<string, Gate>> = {
  'coverage minimum': 'min_unit_coverage',
  'performance p95_threshold_ms': 'max_p95_response_ms',
  'reliability max_error_rate': 'max_error_rate_percent',
}

function threshold(
  gate: Gate,
  written: string,
  start: number,
  end: number,
): ReturnType<Scan<Threshold>['from']> {
  const value = Number(written)
  return written.trim() !== '' && Number.isFinite(value) ? [{ gate, value, start, end }] : []
}

const IN_YAML: Scan<Threshold> = {
  name: 'pipeline/yaml-thresholds',
  from: (text) =>
    yamlDocuments(text).flatMap(({ root, offset }) =>
      fieldsBelow(root).flatMap(({ field: { value }, pointer }) => {
        const gate = lookUp(YAML_KEYS, pointer.slice(-2).join(' '))
        return gate && value.type === 'scalar'
          ? threshold(gate, value.text, offset + value.start, offset + value.end)
          : []
      }),
    ),
}

const byPatterns = memoize((repo: Repository): Scan<Threshold> => {
  const { gatePatterns } = repo.optionsOf(settings)
  const patterns = [
    { gate: 'min_unit_coverage' as const, pattern: COVERAGE },
    ...Object.entries(gatePatterns).map(([gate, source]) => ({
      gate: gate as Gate,
      pattern: compile(gate, source, repo),
    })),
  ]
  return {
    name: `pipeline/thresholds.${fingerprintOf({ root: gatePatterns })}`,
    from: (text) =>
      patterns.flatMap(({ gate, pattern }) =>
        [...text.matchAll(pattern)].flatMap(({ 0: whole, 1: written = '', index }) =>
          threshold(gate, written, index, index + whole.length),
        ),
      ),
  }
})

function compile(gate: string, source: string, repo: Repository): RegExp {
  const refusal = (cause: string): Error =>
    repo.policy.file.error(['settings', 'pipeline', 'gatePatterns', gate], `the pattern for ${gate} ${cause}`)
  let pattern: RegExp
  try {
    pattern = new RegExp(source, 'gm')
  } catch (error) {
    throw refusal(`is not valid: ${messageOf(error)}`)
  }
  // With an empty alternative it matches anything, and so shows how many groups it has.
  if (new RegExp(`${source}|`).exec('')?.length === 1)
    throw refusal('has no group; put the number in parentheses')
  return pattern
}

/** Throws a `UserError` if one of `gatePatterns` cannot be used. */
export const checkPatterns = (repo: Repository): void => void byPatterns(repo)

/** One that is found in several ways is there once. */
export function thresholdsIn(file: DeploymentFile, repo: Repository): (Threshold & { at: Span })[] {
  const found = [...file.scan(byPatterns(repo)), ...(isYaml(file.name) ? file.scan(IN_YAML) : [])]
  return [...new Map(found.map((one) => [`${one.gate} ${one.value} ${one.at.line}`, one])).values()]
}
