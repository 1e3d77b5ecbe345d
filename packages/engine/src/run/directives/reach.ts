// Which findings a directive is about, by their names and their place.
import { packOf } from '../../checks/check.ts'
import type { Span } from '../../text/span.ts'
import { DISABLE, ENABLE, NEXT_LINE, type Directive } from './read.ts'

interface Target {
  code: string
  name: string
  at: Span | undefined
}

const names = (directive: Directive, target: Target): boolean =>
  [packOf(target), target.code, target.name].some((name) => directive.names.includes(name))

/** By line and column, since a remark plugin need not give offsets. What has no place comes after everything. */
const isBefore = ({ line, column }: Span, at: Span | undefined): boolean =>
  !at || line < at.line || (line === at.line && column <= at.column)

/** Those of a file's directives that reach a finding in it. */
export function reaching(directives: readonly Directive[], target: Target): Directive[] {
  const above = directives.filter((one) => isBefore(one, target.at))
  const lastEnable = above.findLastIndex(
    (one) => one.keyword === ENABLE && (one.names.length === 0 || names(one, target)),
  )
  const reaches = ({ keyword, nextLine }: Directive, index: number): boolean =>
    keyword === NEXT_LINE
      ? nextLine !== undefined && nextLine === target.at?.line
      : keyword === DISABLE && index > lastEnable
  return above.filter((one, index) => reaches(one, index) && names(one, target))
}
