// Plans the rewrite of the generated block in AGENTS.md.
import {
  appendBlock,
  demandPreset,
  findingsFor,
  lint,
  UserError,
  type Finding,
  type Plan,
  type Repository,
} from '@agency-lint/engine'
import * as adr from '@agency-lint/rules-adr'
import { lintDecisions } from '@agency-lint/rules-adr/validate'
import { RUN_LOG } from '../maintenance/run-log.ts'
import { settings } from '../maintenance/settings.ts'

export interface SynthesisLimits {
  tokenLimit: number
  fidelityFloor: number
  fidelityMode: adr.FidelityMode
}

export interface Synthesized extends adr.Synthesis {
  fidelity: number
  fidelityMode: adr.FidelityMode
  /** What stands in the way of writing it. */
  obstacles: Finding[]
}

export function synthesize(
  repo: Repository,
  { tokenLimit, fidelityFloor, fidelityMode }: SynthesisLimits,
): Synthesized {
  demandPreset(repo.policy, 'agency', 'adr synthesize')
  const synthesis = adr.synthesisOf(repo)
  const fidelity = adr.fidelityOf(synthesis, fidelityMode)
  const records = adr.agencyRecords(repo).map(({ path }) => path)
  const stages = [
    markerFindings(repo),
    lintDecisions(repo, { only: (check) => adr.RECORD_CHECKS.includes(check), paths: records }).findings,
    findingsFor(repo, adr.tokenLimit, adr.AGENTS_FILE, adr.overLimit(synthesis, tokenLimit)),
    findingsFor(repo, adr.fidelity, adr.AGENTS_FILE, adr.belowFloor(fidelity, fidelityFloor, fidelityMode)),
  ]
  return { ...synthesis, fidelity, fidelityMode, obstacles: stages.find(({ length }) => length > 0) ?? [] }
}

function markerFindings(repo: Repository): Finding[] {
  const { AGENTS_FILE } = adr
  const document = repo.document(AGENTS_FILE)
  if (document?.problem) throw new UserError(`${AGENTS_FILE} ${document.problem.message}`)
  if (!document && repo.has(AGENTS_FILE))
    throw new UserError(`${AGENTS_FILE} is neither a file nor a link to one in this repository`)
  const problems = adr.markerProblems(document)
  const findings = findingsFor(repo, adr.markers, AGENTS_FILE, problems)
  // A waiver can silence the finding, but there is still nowhere to write.
  if (problems[0] && findings.length === 0) throw new UserError(`${AGENTS_FILE}: ${problems[0].message}`, 1)
  return findings
}

/** What a lint run says of the block as it is. */
export const driftOf = (repo: Repository): Finding[] =>
  lint(repo, { only: (check) => check === adr.blockCurrent || check === adr.blockReadable }).findings

/** Empty if the block is current. `head` is the commit that is checked out, if any is. */
export function planSynthesis(repo: Repository, synthesized: Synthesized, head: string | undefined): Plan {
  const [agents, log] = [repo.document(adr.AGENTS_FILE), repo.document(RUN_LOG)]
  const block = agents && adr.staleBlock(agents, repo)
  if (!agents || !block) return { files: new Map() }
  const files = new Map([[agents.path, agents.spliced([adr.rewrite(block, synthesized.body)])]])
  if (log) files.set(log.path, log.spliced([appendBlock(log.text, runEntry(synthesized, repo, head))]))
  return { files }
}

function runEntry(
  { contributing, tokens, fidelity, fidelityMode }: Synthesized,
  repo: Repository,
  head = 'n/a',
): string {
  const fields = repo
    .optionsOf(settings)
    .runLogFields.filter((field) => field !== 'agent' && field !== 'notes')
  return [
    `### Run ${repo.today} — adr-synthesize`,
    '- agent: agency-lint',
    ...fields.map((field) => `- ${field}: ${field.endsWith('_commit') ? head.slice(0, 7) : 0}`),
    '- notes: >',
    `  adr-synthesize rewrite; contributing_adr_ids=[${contributing.join(', ') || 'none'}]; token_count=${tokens}; fidelity=${fidelity.toFixed(4)} (${fidelityMode}).`,
  ].join('\n')
}
