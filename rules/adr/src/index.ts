import type { Check } from '@agency-lint/engine/rules'
import blockCurrent from './block-current.ts'
import blockReadable from './block-readable.ts'
import fidelity from './fidelity.ts'
import frozen from './frozen.ts'
import impossibleDate from './impossible-date.ts'
import indexInStep from './index-in-step.ts'
import markers from './markers.ts'
import { RECORD_CHECKS, RELATION_CHECKS } from './record-checks.ts'
import statusMissing from './status-missing.ts'
import statusOrder from './status-order.ts'
import statusUnknown from './status-unknown.ts'
import successorSilent from './successor-silent.ts'
import titleNumber from './title-number.ts'
import tokenLimit from './token-limit.ts'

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

export const wild: Check[] = [
  ...RELATION_CHECKS,
  frozen,
  indexInStep,
  titleNumber,
  statusMissing,
  statusUnknown,
  impossibleDate,
  successorSilent,
]

// For the preset.
export { readEntry } from './wild/entries.ts'
export { WILD_KIND, wildRecords } from './wild/records.ts'

// For the commands.
export { blockCurrent, blockReadable, fidelity, markers, RECORD_CHECKS, tokenLimit }
export { AGENTS_FILE, generatedBlock, rewrite } from './agency/block.ts'
export { staleBlock } from './agency/drift.ts'
export { indexEntry } from './agency/index-entry.ts'
export { AGENCY_FOLDER, agencyRecords } from './agency/records.ts'
export { synthesisOf, type Synthesis } from './agency/synthesis.ts'
export {
  belowFloor,
  DEFAULT_FIDELITY_FLOOR,
  FIDELITY_MODES,
  fidelityOf,
  type FidelityMode,
} from './fidelity.ts'
export { agencyIndex, wildIndexes, type Index } from './indexes.ts'
export { markerProblems } from './markers.ts'
export { nextNumber, numberingAt } from './numbering.ts'
export { DEFAULT_TOKEN_LIMIT, overLimit } from './token-limit.ts'
export { headingName, type Status } from './wild/facts.ts'
export { parseName, stemOf, withoutZeros, type RecordName } from './wild/names.ts'
export { supersessionsOf } from './wild/pairs.ts'
export { logsOf, wildRecordAt, type Log, type WildRecord } from './wild/records.ts'
export { classOfEntry, statusWords } from './wild/status.ts'
