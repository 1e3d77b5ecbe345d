// The slots that most records of a log have, in the form and order of its most typical record.
import { groupBy } from '@agency-lint/engine'
import { firstOfEach } from '../first-of-each.ts'
import { isStatusLabel } from '../standalone/lines.ts'
import type { DecisionRecord, Log } from '../standalone/records.ts'
import { MADR_SECTIONS } from './draft.ts'
import { keySlot, lineSlot, sectionSlot, slotsOf, type Slot } from './slots.ts'
import { casedLike, commonest } from './usual.ts'

export interface Skeleton {
  /** The record that they were taken from. */
  model: DecisionRecord | undefined
  slots: Slot[]
  /** The first of them that holds the status. */
  status: Slot
}

const NYGARD = ['## Context', '## Decision', '## Consequences']
const MADR = [...MADR_SECTIONS.map(([heading]) => heading), '### Consequences']

const hasStatus = ({ labels }: Slot): boolean => labels.some(isStatusLabel)
const isProse = (slot: Slot): boolean =>
  slot.place === 'section' && !hasStatus(slot) && slot.labels[0] !== 'date'
const nameOf = ({ place, labels }: Slot): string =>
  place === 'table' ? place : `${place} ${labels[0] ?? ''}`
const formOf = (slot: Slot): string =>
  slot.write((label, sample) => (isStatusLabel(label) ? casedLike(sample, 'draft') : '')).slice(0, 60)

export const isLog4brains = ({ marker = '' }: Log): boolean => marker.endsWith('.log4brains.yml')

export function skeletonOf(records: readonly DecisionRecord[], log: Log): Skeleton {
  const all = records.map((record) => firstOfEach(slotsOf(record), nameOf))
  const [byName, byForm] = [groupBy(all.flat(), nameOf), groupBy(all.flat(), formOf)]
  // The sections of a single record say what it is about, and not how the log is kept.
  const isUsual = (slot: Slot): boolean =>
    (byName.get(nameOf(slot))?.length ?? 0) >= Math.max(isProse(slot) ? 2 : 1, records.length / 2)
  const usual = all.map((slots) => slots.filter(isUsual))
  const scores = usual.map((slots) =>
    slots.reduce((sum, slot) => sum + (byForm.get(formOf(slot))?.length ?? 0), 0),
  )
  const best = scores.lastIndexOf(Math.max(...scores))
  const own = usual[best] ?? []

  const isMadr =
    records.length === 0
      ? isLog4brains(log)
      : (byName.get('section decision outcome')?.length ?? 0) >= records.length / 2
  const stated = commonest(all.flat().filter(hasStatus), nameOf).slice(-1)
  const head = own.some(hasStatus) ? [] : stated.length > 0 ? stated : headOfTool(log, isMadr)
  const added = head.filter((slot) => hasStatus(slot) || !own.some(({ labels }) => labels.includes('date')))
  const slots =
    own.filter(isProse).length >= 2
      ? [...added, ...own]
      : [
          ...added,
          ...own.filter((slot) => !isProse(slot)),
          ...(isMadr ? MADR : NYGARD).map((heading) => sectionSlot(heading)),
        ]
  return { model: records[best], slots, status: slots.find(hasStatus) ?? keySlot('status') }
}

/** For a log in which no record has a status yet. */
function headOfTool(log: Log, isMadr: boolean): Slot[] {
  const lines = (...sources: string[]): Slot[] => sources.flatMap((source) => lineSlot(source) ?? [])
  if (isLog4brains(log)) return lines('- Status: draft', '- Date: ')
  return isMadr
    ? [keySlot('status', 'draft'), keySlot('date')]
    : [...lines('Date: '), sectionSlot('## Status')]
}
