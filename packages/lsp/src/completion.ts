import {
  declaredKeys,
  declaredValues,
  Fields,
  findFences,
  formatScalar,
  hasLabels,
  lineEnd,
  lineStart,
  lookUp,
  readData,
  toList,
  unique,
  type Document,
  type Entry,
  type Repository,
} from '@agency-lint/engine'
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { summaryOf } from './navigation.ts'
import { rangeOf } from './positions.ts'

/** What is being typed. The line is unfinished, so it is the one part that no parser can be asked about. */
interface Slot {
  /** Whose value it is; absent for a key. */
  key: string | undefined
  /** Where the word starts. */
  start: number
  /** What is inserted needs no quotes of its own. */
  isQuoted: boolean
  /** The fields of all other lines. */
  others: Fields
}

/** In the head of a document whose keys are labelled lines. */
function labelAt({ text, outline }: Document, offset: number, others: Fields): Slot | undefined {
  if (outline.headings.some(({ depth, start }) => depth > 1 && start < offset)) return undefined
  const typed = text.slice(lineStart(text, offset), offset)
  const [, key, word] =
    /^[-*|> ]*([^:|*]+?)[* ]*[:|][* ]* (?:.*[,;] *)?([^,;]*)$/.exec(typed) ??
    /^[-*] +()([^:]*)$/.exec(typed) ??
    []
  return word === undefined
    ? undefined
    : { key: key || undefined, start: offset - word.length, isQuoted: true, others }
}

function slotAt({ text, format }: Document, offset: number): Slot | undefined {
  const yaml =
    format === 'markdown'
      ? findFences(text)
      : format === 'yaml'
        ? { start: 0, end: text.length + 1 }
        : undefined
  if (!yaml || offset < yaml.start || offset >= yaml.end) return undefined
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)]
  const typed = text.slice(start, offset)
  const others = new Fields(readData(text.slice(0, start) + text.slice(end), format).root)
  if (/^[\w-]*$/.test(typed) && !typed.startsWith('-'))
    return { key: undefined, start, isQuoted: false, others }

  const value = /^(?:(\w[\w -]*): +|\s*- +)(?:\[?.*, *|\[ *)?(["']?)([^\s,"'[\]]*)$/.exec(typed)
  const key = value?.[1] ?? others.all.findLast((field) => field.start < start)?.key
  return value && key !== undefined
    ? { key, start: offset - (value[3]?.length ?? 0), isQuoted: value[2] !== '', others }
    : undefined
}

/** Keys, listed values and edge targets, from the declarations that a lint run uses. */
export function completions(repo: Repository, document: Document, offset: number): CompletionItem[] {
  const entries = repo.entriesIn(document.path).filter(({ span }) => !span)
  const labelled = entries.find(({ kind }) => hasLabels(kind, document))
  const slot = labelled ? labelAt(document, offset, labelled.stated) : slotAt(document, offset)
  if (!slot) return []
  const { key, start, isQuoted, others } = slot
  const range = rangeOf(document, { start, end: offset })

  const keyItems = ({ kind }: Entry): CompletionItem[] =>
    declaredKeys(kind)
      .filter((info) => !others.has(info.key) && !kind.path?.keys.has(info.key))
      .map((info) => ({
        label: info.key,
        kind: CompletionItemKind.Property,
        detail: info.isRequired ? 'required' : undefined,
        documentation: info.description,
        sortText: `${info.isRequired ? 0 : 1}${info.key}`,
        textEdit: {
          range,
          newText: document.text.slice(offset, lineEnd(document.text, offset)).includes(':')
            ? info.key
            : `${info.key}: `,
        },
      }))
  const valueItem = (label: string, kind: CompletionItemKind, detail?: string): CompletionItem => ({
    label,
    kind,
    detail,
    textEdit: { range, newText: isQuoted ? label : formatScalar(label, undefined, true) },
  })
  const valueItems = (entry: Entry, name: string): CompletionItem[] => {
    const rule = lookUp(entry.kind.edges, name)
    if (!rule)
      return declaredValues(entry.kind, name).map((value) => valueItem(value, CompletionItemKind.EnumMember))
    const targets = toList(rule.to)
      .flatMap((kind) => repo.graph.nodesInScope(kind, entry))
      .filter((node) => !node.entries.includes(entry))
    // The words around an id are known only from the values that others have written.
    const model = rule.match && repo.graph.edges.find((edge) => edge.rule === rule && edge.target)
    const worded = (id: string): string => (model ? model.value.text.replace(model.name, () => id) : id)
    return targets.flatMap(({ kind, main, names, path }) =>
      (rule.by
        ? [path]
        : unique([...toList(main?.fields.text(kind.id ?? '')), ...names.slice(0, 1)]).map(worded)
      ).map((label) =>
        valueItem(label, CompletionItemKind.Reference, main && summaryOf(main.document, main)),
      ),
    )
  }
  return entries.flatMap((entry) => (key === undefined ? keyItems(entry) : valueItems(entry, key)))
}
