import type { PresetListing } from '@agency-lint/engine'
import { listing as adr } from '@agency-lint/rules-adr/listing'
import { listing as agency } from '@agency-lint/rules-agency/listing'
import { listing as agents } from '@agency-lint/rules-agents/listing'
import { listing as audit } from '@agency-lint/rules-audit/listing'
import { listing as backlog } from '@agency-lint/rules-backlog/listing'
import { listing as contracts } from '@agency-lint/rules-contracts/listing'
import { listing as core } from '@agency-lint/rules-core/listing'
import { listing as pipeline } from '@agency-lint/rules-pipeline/listing'
import { listing as skills } from '@agency-lint/rules-skills/listing'
import { listing as specs } from '@agency-lint/rules-specs/listing'
import { listing as teamBoard } from '@agency-lint/rules-team-board/listing'
import { listing as workPool } from '@agency-lint/rules-work-pool/listing'

/** Only these listings are loaded at start-up. Presets are detected in this order. */
export const PRESETS: readonly PresetListing[] = [
  core,
  agency,
  adr,
  skills,
  agents,
  specs,
  backlog,
  contracts,
  teamBoard,
  workPool,
  audit,
  pipeline,
]
