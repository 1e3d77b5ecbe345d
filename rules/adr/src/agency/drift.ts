// What the two checks of a stale block share.
import {
  isExcused,
  type Context,
  type Document,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { generatedBlock, isSameAs, rewrite, type Block } from './block.ts'
import { RECORD_CHECKS } from './record-checks.ts'
import { agencyRecords } from './records.ts'
import { synthesisOf } from './synthesis.ts'
import { DEFAULT_TOKEN_LIMIT } from './token-limit.ts'

export const SYNTHESIZE = '`agency-lint adr synthesize`'

export function staleBlock(document: Document, repo: Repository): Block | undefined {
  const block = generatedBlock(document)
  return block && !isSameAs(block, synthesisOf(repo).body) ? block : undefined
}

/** The same, unless a fault in a record makes it unknown what the block should hold. */
export function surelyStaleBlock(document: Document, { repo, findingsOf }: Context): Block | undefined {
  const records = agencyRecords(repo)
  const paths = new Set(records.map(({ path }) => path))
  const isFaulty = (): boolean =>
    records.some(({ problem }) => problem?.reason === 'limit') ||
    findingsOf((check) => RECORD_CHECKS.includes(check)).some(
      (finding) => paths.has(finding.path) && !isExcused(finding, repo),
    )
  const block = staleBlock(document, repo)
  return block && !isFaulty() ? block : undefined
}

/** A block over the default limit is only written on request, so it has no fix. */
export function withFix(block: Block, repo: Repository, message: string): Problem {
  const { body, tokens } = synthesisOf(repo)
  const fix = { title: 'rewrite the generated block', splices: () => [rewrite(block, body)] }
  return { message, at: block.at, fix: tokens > DEFAULT_TOKEN_LIMIT ? [] : fix }
}
