import type { Check } from '@agency-lint/engine/rules'
import bodyLinkWithoutEdge from './body-link-without-edge.ts'
import brokenAnchor from './broken-anchor.ts'
import brokenLink from './broken-link.ts'
import danglingEdge from './dangling-edge.ts'
import duplicateId from './duplicate-id.ts'
import externalResultHasTask from './external-result-has-task.ts'
import followUpOrigin from './follow-up-origin.ts'
import idMatchesFolder from './id-matches-folder.ts'
import indexEntry from './index-entry.ts'
import inverseEdge from './inverse-edge.ts'
import noCycle from './no-cycle.ts'
import promptNamesTask from './prompt-names-task.ts'
import repeatedPrompt from './repeated-prompt.ts'
import researchHasPrompt from './research-has-prompt.ts'
import skillReferences from './skill-references.ts'
import taskListsPrompt from './task-lists-prompt.ts'
import tasksIndex from './tasks-index.ts'
import uniqueId from './unique-id.ts'
import waiverExpired from './waiver-expired.ts'
import waiverFormat from './waiver-format.ts'
import waiverResearchOutput from './waiver-research-output.ts'
import waiverUnused from './waiver-unused.ts'
import wrongKind from './wrong-kind.ts'

export { isPlaceholder } from './body-links.ts'
export { taskIndexEntry } from './task-entries.ts'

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
