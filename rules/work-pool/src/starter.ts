import { joinPath, lookUp, markdownTable, type Starter } from '@agency-lint/engine/rules'
import { contextFolders } from './context.ts'
import { layoutOf } from './layout.ts'

const REGISTRY = `# Work pool

One row for each item. Its type is spec, package or issue-bucket, and its status starts as draft.

${markdownTable(['workId', 'type', 'title', 'status', 'packages', 'findings'], [])}
`

/** The title of each context file, and what goes into it. */
const PAGES: Readonly<Record<string, readonly [string, string]>> = {
  'methodology.md': ['Methodology', 'Say how work is planned, done and archived here.'],
  'methodology-reference.md': ['Methodology reference', 'Give the details that the methodology leaves out.'],
  'outer-context.md': ['Outer context', 'Say what the project is for, and how its packages fit together.'],
  'glossary.md': ['Glossary', "Define the project's own words."],
  'io-schemas.md': ['Inputs and outputs', 'Describe the data that passes between packages.'],
  'roadmap.md': ['Roadmap', 'Say what is planned for which version.'],
  'inner-context.md': ['Inner context', 'Say what this package does.\n\n## Package Constraints\n\nNone yet.'],
  'io-schema.md': ['Inputs and outputs', 'Describe what this package takes and gives.'],
  'dependency.md': ['Dependencies', 'Say what this package needs, and why.'],
  'decisions.md': ['Decisions', 'Draft each under a heading such as `## D-1: Title`, with `status: draft`.'],
}

export const starter: Starter = (repo) => {
  const { registry } = layoutOf(repo)
  const pages = contextFolders(repo).flatMap(({ path, files }) =>
    files.map(
      (file) => [joinPath(path, file), `# ${(lookUp(PAGES, file) ?? [file]).join('\n\n')}\n`] as const,
    ),
  )
  return {
    files: { [registry]: REGISTRY, ...Object.fromEntries(pages) },
    next: `Add the first work item as a row of ${registry}.`,
  }
}
