import type { Check } from '@agency-lint/engine/rules'
import brokenAnchor from './broken-anchor.ts'
import brokenLink from './broken-link.ts'
import danglingEdge from './dangling-edge.ts'
import indexEntry from './index-entry.ts'
import inverseEdge from './inverse-edge.ts'
import noCycle from './no-cycle.ts'
import uniqueId from './unique-id.ts'
import waiverExpired from './waiver-expired.ts'
import waiverFormat from './waiver-format.ts'
import waiverResearchOutput from './waiver-research-output.ts'
import waiverUnused from './waiver-unused.ts'

export const general: Check[] = [
  brokenLink,
  brokenAnchor,
  uniqueId,
  danglingEdge,
  noCycle,
  inverseEdge,
  indexEntry,
  waiverFormat,
  waiverExpired,
  waiverResearchOutput,
  waiverUnused,
]

export const agency: Check[] = []
