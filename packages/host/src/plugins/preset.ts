// A plugin's default export, as a preset like our own.
import {
  CONFIG_KEYS,
  fromPlain,
  isRecord,
  messageOf,
  suggest,
  UserError,
  validate,
  type LoadedPreset,
  type OptionSpecs,
  type Preset,
  type Report,
} from '@agency-lint/engine'
import { checkOf, demand } from './check.ts'

const KEYS = ['name', 'checks', 'kinds', 'settings', 'reports']

export function presetOf(given: unknown): LoadedPreset {
  demand(
    isRecord(given) && typeof given.name === 'string' && Array.isArray(given.checks),
    'its default export must be { name, checks }',
  )
  const { name, checks, kinds, settings, reports = [] } = given
  demand(
    settings === undefined || (isRecord(settings) && Object.values(settings).every(isRecord)),
    'its settings must give each as { default, description }',
  )
  demand(Array.isArray(reports), 'its reports must be a list')
  return {
    name,
    preset: {
      checks: checks.map((check: unknown) => checkOf(check, name)),
      kinds: kinds === undefined ? undefined : kindsOf(kinds),
      settings: settings && [{ options: settings as OptionSpecs }],
      reports: reports.map(reportOf),
    },
    notes: Object.keys(given)
      .filter((key) => !KEYS.includes(key))
      .map(
        (key) =>
          `The plugin ${name} has the key ${key}, which means nothing${suggest(key, KEYS).replace(/[^?]$/, '$&.')}`,
      ),
  }
}

function kindsOf(kinds: unknown): Preset['kinds'] {
  const schema = { root: { properties: { kinds: CONFIG_KEYS.kinds } } }
  const { value, violations } = validate(fromPlain({ kinds }), schema, 'lenient')
  const first = violations.find(({ fault }) => fault === 'unknown-key') ?? violations[0]
  if (first) throw new UserError(first.message)
  return (value as Pick<Preset, 'kinds'>).kinds
}

function reportOf(given: unknown): Report {
  demand(
    isRecord(given) && typeof given.name === 'string' && typeof given.make === 'function',
    'each report must be { name, make }',
  )
  const report = given as unknown as Report
  return {
    name: report.name,
    make(repo) {
      try {
        const made: unknown = report.make(repo)
        demand(
          isRecord(made) && typeof made.markdown === 'string' && typeof made.json === 'object',
          'make must return { json, markdown }',
        )
        return made as ReturnType<Report['make']>
      } catch (error) {
        throw new UserError(`the report ${report.name} failed: ${messageOf(error)}`)
      }
    },
  }
}
