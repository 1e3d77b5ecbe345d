import type { Check } from '@agency-lint/engine/rules'
import changeTogether from './change-together.ts'
import closingRun from './closing-run.ts'
import frictionScale from './friction-scale.ts'
import inventory from './inventory.ts'
import linterTable from './linter-table.ts'
import namespaces from './namespaces.ts'
import noRuntimeState from './no-runtime-state.ts'
import restructure from './restructure.ts'
import sameCommit from './same-commit.ts'
import schemaCorpora from './schema-corpora.ts'
import specIndex from './spec-index.ts'
import stableRuleIds from './stable-rule-ids.ts'
import topology from './topology.ts'
import updatedDate from './updated-date.ts'

export { README } from './readme.ts'

export const general: Check[] = [inventory, changeTogether]

export const agency: Check[] = [
  specIndex,
  topology,
  namespaces,
  linterTable,
  frictionScale,
  closingRun,
  stableRuleIds,
  sameCommit,
  restructure,
  updatedDate,
  schemaCorpora,
  noRuntimeState,
]
