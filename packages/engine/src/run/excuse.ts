// What takes a finding out of the report: a row of the waiver file, or a comment in its file.
import type { Repository } from '../model/repository.ts'
import { waiversFor, type Waiver } from '../model/waivers.ts'
import { reaching } from './directives/reach.ts'
import { directivesIn, type Directive } from './directives/read.ts'
import type { Finding } from './finding.ts'
import { needsBase } from './needs-base.ts'

export const waiversOf = (finding: Finding, { waivers, today }: Repository): Waiver[] =>
  finding.isWaivable ? waiversFor(finding, waivers, today) : []

export const allowsComments = ({ policy }: Repository): boolean => policy.file.config.comments !== false

/** The comments that name the finding and reach it. They excuse it only if it `takesComment`. */
export function directivesOn(finding: Finding, repo: Repository): Directive[] {
  const document = finding.mayHaveComment && allowsComments(repo) ? repo.document(finding.path) : undefined
  return document ? reaching(directivesIn(document), finding) : []
}

/** Whoever breaks a rule about change must not be able to excuse that in the same edit. */
export const takesComment = (finding: Finding, repo: Repository): boolean =>
  finding.isWaivable && !needsBase(finding, repo)

export const isExcused = (finding: Finding, repo: Repository): boolean =>
  waiversOf(finding, repo).length > 0 ||
  (directivesOn(finding, repo).length > 0 && takesComment(finding, repo))
