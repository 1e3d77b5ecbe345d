// Runs remark-lint plugins through unified, and presents each as a check.
import {
  basename,
  defineCheck,
  findFences,
  messageOf,
  parseMarkdown,
  remark,
  toList,
  UserError,
  type Check,
  type ConfigFile,
  type Document,
  type ParserName,
  type Problem,
  type Repository,
} from '@agency-lint/engine'
import type { Root } from 'mdast'
import type { Plugin, Processor, Transformer } from 'unified'
import { importDefault } from './load.ts'

type File = Parameters<Transformer>[1]
type Message = File['messages'][number]

export interface RemarkHost {
  checks: Check[]
  prepare(repo: Repository): Promise<void>
}

export async function loadRemark(file: ConfigFile, root: string): Promise<RemarkHost> {
  const entries = (file.config.remark ?? []).map((entry) => toList<unknown>(entry))
  const host = new Host(root)
  for (const [index, [name, ...options]] of entries.entries()) {
    const plugin = await importDefault(file, ['remark', index], root, String(name))
    try {
      host.use(String(name), plugin, options)
    } catch (error) {
      throw file.error(['remark', index], `the plugin ${String(name)} cannot be used: ${messageOf(error)}`)
    }
  }
  return host
}

/** One processor for all plugins, so that a document is parsed once and a plugin can act on another's messages. */
class Host implements RemarkHost {
  readonly checks: Check[] = []
  readonly #root: string
  readonly #processor = remark()
    .unified()
    .use([remark().parse, remark().frontmatter, remark().gfm]) as unknown as Processor<Root, Root, Root>
  readonly #names: string[] = []
  readonly #authors = new WeakMap<Message, string>()
  readonly #messages = new WeakMap<Document, Message[]>()
  /** Where a plugin is asynchronous: what was found ahead of the run, by path. */
  #prepared: Map<string, Message[]> | undefined
  #extendsSyntax = false
  #finished = 0

  constructor(root: string) {
    this.#root = root
  }

  use(name: string, plugin: unknown, options: readonly unknown[]): void {
    if (plugin === undefined) throw new Error('it has no default export')
    // Attached alone first, so that a plugin which refuses its options is the one that is named.
    const alone = remark()
      .unified()
      .use(plugin as Plugin<unknown[]>, ...options)
      .freeze()
    this.#extendsSyntax ||= 'micromarkExtensions' in alone.data()
    const position = this.#names.push(name)
    this.#processor.use(plugin as Plugin<unknown[]>, ...options).use(() => (_tree, file) => {
      for (const message of file.messages) if (!this.#authors.has(message)) this.#authors.set(message, name)
      this.#finished = position
    })
    this.checks.push(
      checkFor(name, (document, parser) =>
        this.#messagesOn(document, parser).filter((message) => this.#authors.get(message) === name),
      ),
    )
  }

  async prepare(repo: Repository): Promise<void> {
    const probe = { isDone: false }
    this.#processor.run({ type: 'root', children: [] }, { value: '', path: 'probe.md' }, () => {
      probe.isDone = true
    })
    if (probe.isDone) return
    this.#prepared = new Map()
    for (const document of new Set([...repo.parents, repo].flatMap(({ markdown }) => markdown))) {
      const messages = await new Promise<Message[]>((resolve, reject) =>
        this.#run(document, repo.reader.parser, resolve, reject),
      )
      this.#messages.set(document, messages)
      this.#prepared.set(document.path, messages)
    }
  }

  #messagesOn(document: Document, parser: ParserName): Message[] {
    // Text that has changed in memory since, by a fix or in an editor, keeps the findings of the file as saved.
    const known =
      this.#messages.get(document) ?? (this.#prepared && (this.#prepared.get(document.path) ?? []))
    if (known) return known
    let outcome: Message[] | UserError | undefined
    this.#run(
      document,
      parser,
      (messages) => (outcome = messages),
      (error) => (outcome = error),
    )
    if (!Array.isArray(outcome))
      throw outcome ?? this.#failure(document, 'it is asynchronous for some files only')
    this.#messages.set(document, outcome)
    return outcome
  }

  #run(
    document: Document,
    parser: ParserName,
    done: (messages: Message[]) => void,
    fail: (error: UserError) => void,
  ): void {
    const { text: value, path, problem } = document
    if (problem) {
      done([])
      return
    }
    this.#finished = 0
    const tree =
      parser === 'remark' || this.#extendsSyntax ? this.#processor.parse(value) : fastTree(document)
    this.#processor.run(tree, { value, path, cwd: this.#root }, (error, _tree, file) => {
      // unified-lint-rule turns what a rule throws into a message.
      const crash = file?.messages.find(({ cause }) => cause instanceof Error && !('reason' in cause))
      if (error ?? crash)
        fail(this.#failure(document, messageOf(error ?? crash?.cause), crash && this.#authors.get(crash)))
      else done(file?.messages ?? [])
    })
  }

  #failure({ path }: Document, cause: string, name = this.#names[this.#finished]): UserError {
    return new UserError(`the plugin ${name ?? ''} failed on ${path}: ${cause}`)
  }
}

/** A tree of the plugins' own, since they may change it, with the frontmatter node that remark would give. */
function fastTree(document: Document): Root {
  const { text } = document
  const tree = parseMarkdown(text, 'satteri')
  const fences = findFences(text)
  if (!fences) return tree
  const { line, column } = document.spanAt(fences.blockEnd)
  const position = {
    start: { line: 1, column: 1, offset: 0 },
    end: { line, column, offset: fences.blockEnd },
  }
  return {
    ...tree,
    children: [{ type: 'yaml', value: text.slice(fences.start, fences.end - 1), position }, ...tree.children],
  }
}

function checkFor(plugin: string, messagesOn: (document: Document, parser: ParserName) => Message[]): Check {
  const rule = basename(plugin)
    .replace(/^remark-(lint-)?|\.[cm]?js$/g, '')
    .replace(/[\s:,]/g, '-')
  return defineCheck({
    code: `REMARK.${rule.toUpperCase()}`,
    name: `remark/${rule}`,
    tier: 'advisory',
    docs: { summary: `What the remark plugin ${plugin} reports.` },
    each: ({ repo }) => repo.markdown,
    judge: (document, { repo }) =>
      messagesOn(document, repo.reader.parser).map((message) => problemOf(message, rule, document)),
  })
}

function problemOf({ reason, ruleId, place }: Message, rule: string, document: Document): Problem {
  const [start, end] = place && 'start' in place ? [place.start, place.end] : [place, place]
  const at = start && {
    ...document.spanAt(start.offset ?? 0, end?.offset),
    line: start.line,
    column: start.column,
  }
  // A preset has many rules under one name.
  return { message: ruleId && ruleId !== rule ? `${reason} [${ruleId}]` : reason, at }
}
