import type { Check } from '@agency-lint/engine/rules'
import bodyLinkWithoutEdge from './agency/body-link-without-edge.ts'
import duplicateId from './agency/duplicate-id.ts'
import externalResultHasTask from './agency/external-result-has-task.ts'
import followUpOrigin from './agency/follow-up-origin.ts'
import idMatchesFolder from './agency/id-matches-folder.ts'
import promptNamesTask from './agency/prompt-names-task.ts'
import repeatedPrompt from './agency/repeated-prompt.ts'
import researchHasPrompt from './agency/research-has-prompt.ts'
import skillReferences from './agency/skill-references.ts'
import taskListsPrompt from './agency/task-lists-prompt.ts'
import tasksIndex from './agency/tasks-index.ts'
import wrongKind from './agency/wrong-kind.ts'
import brokenAnchor from './general/broken-anchor.ts'
import brokenLink from './general/broken-link.ts'
import danglingEdge from './general/dangling-edge.ts'
import edgeMaturity from './general/edge-maturity.ts'
import indexEntry from './general/index-entry.ts'
import inverseEdge from './general/inverse-edge.ts'
import mentionTarget from './general/mention-target.ts'
import noCycle from './general/no-cycle.ts'
import uniqueId from './general/unique-id.ts'
import waiverComment from './general/waiver-comment.ts'
import waiverExpired from './general/waiver-expired.ts'
import waiverFormat from './general/waiver-format.ts'
import waiverResearchOutput from './general/waiver-research-output.ts'
import waiverUnused from './general/waiver-unused.ts'

export { taskIndexEntry } from './agency/task-entries.ts'

export const general: Check[] = [
  brokenLink,
  brokenAnchor,
  uniqueId,
  danglingEdge,
  edgeMaturity,
  mentionTarget,
  noCycle,
  inverseEdge,
  indexEntry,
  waiverFormat,
  waiverExpired,
  waiverResearchOutput,
  waiverUnused,
  waiverComment,
]

export const agency: Check[] = [
  wrongKind,
  skillReferences,
  promptNamesTask,
  taskListsPrompt,
  repeatedPrompt,
  researchHasPrompt,
  followUpOrigin,
  bodyLinkWithoutEdge,
  externalResultHasTask,
  idMatchesFolder,
  duplicateId,
  tasksIndex,
]
