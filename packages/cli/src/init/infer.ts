// `init --infer`: adds a draft kind to the config.
import { inferKind, looseDocument, setBlock, type Inferred } from '@agency-lint/edit'
import {
  appendBlock,
  canEdit,
  compareText,
  countOf,
  Fields,
  fromRoot,
  groupBy,
  joinPath,
  labelOf,
  listOf,
  UserError,
  yaml,
  type Document,
  type Repository,
  type Splice,
} from '@agency-lint/engine'
import { Option } from 'commander'
import type { Plan } from './plan.ts'
import type { Site } from './site.ts'

const MOST_OUTLIERS_SHOWN = 20

export const inferOption = (): Option =>
  new Option('--infer <glob>', 'only add a draft kind to the config, from these documents').conflicts([
    'preset',
    'ci',
    'vscode',
    'claude',
    'worktrees',
    'remove',
  ])

export function planInfer(plan: Plan, { root }: Site, repo: Repository, given: string): void {
  const glob = repo.hasFolder(fromRoot(given))
    ? joinPath(fromRoot(given), '*.md')
    : given.replace(/^\.?\//, '')
  const inferred = inferKind(repo, glob)
  const owner = repo
    .glob(glob)
    .flatMap((path) => repo.entriesIn(path))
    .find(({ kind }) => kind.isConfigured)
  if (owner)
    throw new UserError(
      `${owner.path} is of the kind ${labelOf(owner.kind)} already; take that out of the config first`,
      4,
    )
  const path = joinPath(root, repo.policy.file.document?.path ?? 'agency-lint.yaml')
  plan.edit(path, (text) => addKind(looseDocument(path, text, repo.reader.parser), inferred))
  plan.advice.push(...describe(inferred))
}

function addKind(config: Document, { name, kind }: Inferred): Splice[] {
  const { text, format, fields } = config
  const kinds = fields.get('kinds')?.value
  if (kinds?.type === 'mapping')
    return setBlock({ text, format, fields: new Fields(kinds) }, name, asYaml(kind), JSON.stringify(kind))
  const isBlock =
    !canEdit(config) ||
    (!kinds && fields.root?.type === 'mapping' && !fields.root.flow && fields.root.column === 1)
  return isBlock
    ? [appendBlock(text, asYaml({ kinds: { [name]: kind } }).trimEnd())]
    : setBlock(config, 'kinds', asYaml({ [name]: kind }), JSON.stringify({ [name]: kind }))
}

/** As people write it: lists, and mappings of single values, stand in one line. */
function asYaml(value: object): string {
  const { Document: Yaml, isMap, visit } = yaml()
  const document = new Yaml(value)
  visit(document, {
    Seq: (_, node) => void (node.flow = true),
    Pair: (_, { key, value: inner }) => {
      if (!['properties', 'edges'].includes(String(key)) || !isMap(inner)) return
      for (const item of inner.items) if (isMap(item.value)) item.value.flow = true
    },
  })
  return document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false })
}

function describe({ name, documents, outliers }: Inferred): string[] {
  const byPath = [...groupBy(outliers, ({ path }) => path)].sort(([a], [b]) => compareText(a, b))
  const hidden = byPath.length - MOST_OUTLIERS_SHOWN
  return [
    `The kind ${name} is a draft, from ${countOf(documents, 'document')}. Read it, and add what they cannot show.`,
    ...(byPath.length > 0 ? ['Left out of it, as likely faults:'] : []),
    ...byPath
      .slice(0, MOST_OUTLIERS_SHOWN)
      .map(([path, own]) => `  ${path} ${listOf(own.map(({ what }) => what))}`),
    ...(hidden > 0 ? [`  and ${hidden} more, which \`agency-lint\` lists`] : []),
  ]
}
