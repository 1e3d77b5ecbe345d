import { joinPath, type Starter } from '@agency-lint/engine/rules'
import { FILE_NAMES, folderOf } from './runs.ts'
import { territory } from './territory.ts'

const STORY = {
  story_id: 'US-001',
  title: 'The first story',
  as_a: 'kind of user',
  i_want: 'what they want to do',
  so_that: 'what they gain by it',
  acceptance_criteria: ['What can be seen once it is done'],
  priority: 'high',
}

export const starter: Starter = (repo) => {
  const path = joinPath(folderOf(repo), 'first-run', FILE_NAMES.stories)
  return {
    files: territory(repo).known.length > 0 ? {} : { [path]: `${JSON.stringify([STORY], null, 2)}\n` },
    next: `A run starts with its ${FILE_NAMES.stories}. Then add ${FILE_NAMES.suite} and ${FILE_NAMES.spec} beside it.`,
  }
}
