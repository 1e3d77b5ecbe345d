import type { Repository } from '../model/repository.ts'
import { waives, type Waiver } from '../model/waivers.ts'
import type { Finding } from './finding.ts'

export const waiversOf = (finding: Finding, { waivers, today }: Repository): Waiver[] =>
  finding.isWaivable ? waivers.filter((waiver) => waives(waiver, finding, today)) : []

export const isExcused = (finding: Finding, repo: Repository): boolean => waiversOf(finding, repo).length > 0
