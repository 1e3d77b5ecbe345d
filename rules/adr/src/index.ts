import type { Check } from '@agency-lint/engine/rules'
import blockCurrent from './agency/block-current.ts'
import blockReadable from './agency/block-readable.ts'
import fidelity from './agency/fidelity.ts'
import markers from './agency/markers.ts'
import { RECORD_CHECKS, RELATION_CHECKS } from './agency/record-checks.ts'
import statusOrder from './agency/status-order.ts'
import tokenLimit from './agency/token-limit.ts'
import frozen from './frozen.ts'
import indexInStep from './index-in-step.ts'
import impossibleDate from './standalone/impossible-date.ts'
import statusMissing from './standalone/status-missing.ts'
import statusUnknown from './standalone/status-unknown.ts'
import successorSilent from './standalone/successor-silent.ts'
import titleNumber from './standalone/title-number.ts'

export const agency: Check[] = [
  ...RECORD_CHECKS,
  frozen,
  statusOrder,
  indexInStep,
  markers,
  blockCurrent,
  blockReadable,
  tokenLimit,
  fidelity,
]

export const standalone: Check[] = [
  ...RELATION_CHECKS,
  frozen,
  indexInStep,
  titleNumber,
  statusMissing,
  statusUnknown,
  impossibleDate,
  successorSilent,
]

// For the agency preset's commands.
export { blockCurrent, blockReadable, fidelity, markers, RECORD_CHECKS, tokenLimit }
export { AGENTS_FILE, generatedBlock, rewrite } from './agency/block.ts'
export { staleBlock } from './agency/drift.ts'
export {
  belowFloor,
  DEFAULT_FIDELITY_FLOOR,
  FIDELITY_MODES,
  fidelityOf,
  type FidelityMode,
} from './agency/fidelity.ts'
export { markerProblems } from './agency/markers.ts'
export { agencyRecords } from './agency/records.ts'
export { synthesisOf, type Synthesis } from './agency/synthesis.ts'
export { DEFAULT_TOKEN_LIMIT, overLimit } from './agency/token-limit.ts'
