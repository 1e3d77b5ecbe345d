import { quote, type Entry } from '@agency-lint/engine/rules'
import { itemsOf, textAt, type Run } from './runs.ts'

/** The categories that have a flag of their own, and in which a critical finding forbids approval. */
export const FLAGGED = ['security', 'performance']

const MOST_HIGH_FINDINGS = 3

export const approves = (review: Entry | undefined): boolean => review?.value('verdict') === 'APPROVE'
export const rejects = (review: Entry | undefined): boolean => review?.value('verdict') === 'REJECT'

/** Whether it is certain that the run's last review does not approve. */
export const lacksApproval = ({ reviews }: Run): boolean => reviews.length === 0 || rejects(reviews.at(-1))

export interface ReviewFinding {
  /** For messages. */
  name: string
  category: string | undefined
  severity: string | undefined
}

/** A list that is unknown is one finding of which nothing is known. */
export function findingsIn(review: Entry): ReviewFinding[] {
  return (itemsOf(review, 'findings') ?? [['findings', 0]]).map((item) => {
    const id = textAt(review, [...item, 'finding_id'])
    return {
      name: id === undefined ? `findings[${item[1] ?? 0}]` : quote(id),
      category: textAt(review, [...item, 'category']),
      severity: textAt(review, [...item, 'severity']),
    }
  })
}

/** What forbids an approval, each in words and as a subject. */
export function obstaclesTo(findings: readonly ReviewFinding[]): { subject: string; what: string }[] {
  const critical = findings.filter(
    ({ severity, category = '' }) => severity === 'critical' && FLAGGED.includes(category),
  )
  const high = findings.filter(({ severity }) => severity === 'high').length
  return [
    ...critical.map(({ name, category = '' }) => ({
      subject: name,
      what: `the critical ${category} finding ${name}`,
    })),
    ...(high > MOST_HIGH_FINDINGS
      ? [{ subject: 'high', what: `${high} high findings, where ${MOST_HIGH_FINDINGS} are allowed` }]
      : []),
  ]
}
