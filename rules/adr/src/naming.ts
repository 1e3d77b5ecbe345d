import type { Entry } from '@agency-lint/engine/rules'
import { idOf } from './agency/records.ts'
import { isStandalone } from './standalone/entries.ts'
import { pathFrom } from './standalone/records.ts'

/** How a message on `reader` names a record: by its id where records state one, else by its file. */
export const nameOf = (record: Entry, reader: Entry): string =>
  isStandalone(record) ? pathFrom(reader, record) : idOf(record)
