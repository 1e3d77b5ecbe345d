import { withNumber } from '@agency-lint/edit'
import { dirname, type Conventions, type Numbered, type Repository } from '@agency-lint/engine'
import { numberingAt } from './numbering.ts'

export const conventions: Conventions = { numberedAt }

function numberedAt(path: string, repo: Repository): Numbered | undefined {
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
    moves: [path, ...companions].map((from) => withNumber(from, prefix.length, digits, next)),
    noun: series || 'adr',
    idKeys: ['adr_id', 'id', 'number'],
    kind: 'adr',
    // Outside the agency layout, a record's supersession keys are spelt in many ways and declared in none.
    namedBy: /supersede|replace/i,
    namesakes: siblings.filter(sharesNumber),
  }
}
