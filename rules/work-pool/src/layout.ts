// The settings, and where each file of the method lies under them.
import { defineSettings, fromRoot, joinPath, memoize, type Repository } from '@agency-lint/engine/rules'

export const settings = defineSettings({
  layout: {
    default: 'docs',
    description: 'How the files are named and arranged.',
    schema: { enum: ['docs', 'trailside'] },
  },
  root: {
    default: undefined as string | undefined,
    description: 'The folder that holds them: `docs`, or `.` in the `trailside` layout.',
  },
  manifests: {
    default: undefined as readonly string[] | undefined,
    description: "Globs of the packages' `package.json` files. By default, those of the root's `workspaces`.",
    schema: { type: 'array', items: { type: 'string', minLength: 1 } },
  },
})

export interface Layout {
  root: string
  rootFiles: readonly string[]
  /** Whatever lies below this folder is archived, and all else is live. */
  archive: string
  registry: string
  registryArchive: string
  findings: string
  findingsArchive: string
  plans: string
  /** By the final state that a plan there has. */
  planArchives: Readonly<Record<string, string>>
  /** A plan's slug ends in one of these, if there are any. */
  planEndings: readonly string[]
  /** Holds one folder for each package. */
  contexts: string
  contextFiles: readonly string[]
  map: string
  /** The folder of locked decisions, where the layout has decisions. */
  decisionArchives?: string
}

export const layoutOf = memoize((repo: Repository): Layout => {
  const { layout, root: given = layout === 'docs' ? 'docs' : '.' } = repo.optionsOf(settings)
  const root = fromRoot(given)
  const at = (path: string): string => joinPath(root, path)
  const shared = {
    root,
    archive: at('archive'),
    registryArchive: at('archive/work-pool-archive.md'),
    findingsArchive: at('archive/issues-archive.md'),
  }
  if (layout === 'trailside') {
    return {
      ...shared,
      rootFiles: [],
      registry: at('data/work-pool.md'),
      findings: at('data/issues.md'),
      plans: at('plans'),
      planArchives: { done: at('archive/plans'), cancelled: at('archive/plans') },
      planEndings: [],
      contexts: at('data/packages'),
      contextFiles: ['inner-context.md', 'io-schema.md'],
      map: at('data/architecture.md'),
    }
  }
  return {
    ...shared,
    rootFiles: [
      'methodology.md',
      'methodology-reference.md',
      'outer-context.md',
      'glossary.md',
      'io-schemas.md',
      'roadmap.md',
    ],
    registry: at('work-pool.md'),
    findings: at('issues.md'),
    plans: at('plan'),
    planArchives: { done: at('archive/plan/done'), cancelled: at('archive/plan/cancelled') },
    planEndings: ['package-spec-plan', 'root-spec-plan', 'issue-bucket-plan'],
    contexts: at('inner-context'),
    contextFiles: ['inner-context.md', 'io-schema.md', 'dependency.md', 'decisions.md'],
    map: at('dependency.md'),
    decisionArchives: at('archive/decision'),
  }
})
