import type { Check } from '@agency-lint/engine/rules'
import closingRun from './agency/closing-run.ts'
import frictionScale from './agency/friction-scale.ts'
import linterTable from './agency/linter-table.ts'
import namespaces from './agency/namespaces.ts'
import noRuntimeState from './agency/no-runtime-state.ts'
import restructure from './agency/restructure.ts'
import sameCommit from './agency/same-commit.ts'
import schemaCorpora from './agency/schema-corpora.ts'
import specIndex from './agency/spec-index.ts'
import stableRuleIds from './agency/stable-rule-ids.ts'
import topology from './agency/topology.ts'
import updatedDate from './agency/updated-date.ts'
import changeTogether from './general/change-together.ts'
import inventory from './general/inventory.ts'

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
