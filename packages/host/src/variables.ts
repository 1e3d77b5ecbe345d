import { isDay, quote, UserError, type ParserName } from '@agency-lint/engine'
import type { Variables } from '@agency-lint/sources'

export function todayFrom({ AGENCY_LINT_TODAY: given }: Variables): string {
  if (given && !isDay(given))
    throw new UserError(`AGENCY_LINT_TODAY is ${quote(given)}; it must be a real day written YYYY-MM-DD`)
  return given || new Date().toISOString().slice(0, 10)
}

export function parserFrom({ AGENCY_LINT_PARSER: given }: Variables): ParserName {
  if (!given || given === 'satteri') return 'satteri'
  if (given === 'remark') return given
  throw new UserError(`AGENCY_LINT_PARSER is ${quote(given)}; it must be remark or satteri`)
}
