import {
  defineCheck,
  fieldsBelow,
  groupBy,
  joinPath,
  leavesRoot,
  quote,
  type Context,
  type Document,
  type Span,
} from '@agency-lint/engine/rules'
import { foldersWith, MANIFEST, SETTINGS } from './find.ts'
import { exists, withoutIgnored } from './paths.ts'

interface HookFile {
  path: string
  document: Document
  /** Where its scripts start, and the way in which a command says so. */
  folder: string
  start: RegExp
}

const HOLDERS = [
  { mark: SETTINGS, file: SETTINGS, start: /^(?:\$CLAUDE_PROJECT_DIR\/|(?:\.\/)?(?=\.claude\/))/ },
  { mark: MANIFEST, file: 'hooks/hooks.json', start: /^\$CLAUDE_PLUGIN_ROOT\// },
]
const PROGRAM = /^\s*(?:uv\s+run\s+)?(?:(?:bash|sh|zsh|node|bun|python3?|ruby|pwsh)\s+)?(\S*)/

const hookFiles = ({ repo }: Pick<Context, 'repo'>): HookFile[] =>
  HOLDERS.flatMap(({ mark, file, start }) =>
    foldersWith(repo, mark).flatMap((folder) => {
      const document = repo.document(joinPath(folder, file))
      return document ? { path: document.path, document, folder, start } : []
    }),
  )

function scriptsOf({ document, folder, start }: HookFile): { script: string; at: Span }[] {
  return fieldsBelow(document.fields.get('hooks')?.value).flatMap(({ field: { key, value } }) => {
    if (key !== 'command' || value.type !== 'scalar') return []
    // Quotes keep the spaces of a path, which is then no plain one.
    const command = value.text.replace(/(["'])(.*?)\1/g, (_, __, inner: string) =>
      inner.replaceAll(' ', '\0'),
    )
    const word = PROGRAM.exec(command)?.[1]?.replace(/^\$\{(\w+)\}/, '$$$1') ?? ''
    const rest = word.replace(start, '')
    if (!start.test(word) || !/^[\p{L}\p{N}_./-]+$/u.test(rest)) return []
    const script = joinPath(folder, rest)
    return leavesRoot(script) ? [] : { script, at: value }
  })
}

/** The `agency` preset holds the hooks of its own layout to more, and says this too. */
const isAgencysToReport = (file: string, script: string, { findingsOf }: Context): boolean =>
  findingsOf(({ name }) => name === 'maintenance/hook-exists').some(
    ({ path, message }) => path === file && message.includes(quote(script)),
  )

export default defineCheck({
  code: 'AGENT.HOOK',
  name: 'agents/hook-script',
  tier: 'advisory',
  docs: {
    summary: 'The script that a Claude Code hook runs exists.',
    details:
      'Hooks are read from `.claude/settings.json` and from a plugin’s `hooks/hooks.json`. The script is the first word after an interpreter, ' +
      'if it starts with `$CLAUDE_PROJECT_DIR/`, `.claude/` or `$CLAUDE_PLUGIN_ROOT/`. `|| true` is no excuse, since it only hides the failure. ' +
      'A script that git ignores, or that `maintenance/hook-exists` reports, is left alone.',
    example: {
      given: {
        [SETTINGS]:
          '{ "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "sh .claude/stop.sh" }] }] } }\n',
      },
      failing: {},
      passing: { '.claude/stop.sh': 'npm test\n' },
    },
  },
  each: hookFiles,
  *judge(file, context) {
    const { repo } = context
    const missing = scriptsOf(file).filter(({ script }) => !exists(script, repo))
    const shared = withoutIgnored(missing, repo, ({ script }) => script)
    for (const [script, [first]] of groupBy(shared, (hook) => hook.script)) {
      if (isAgencysToReport(file.path, script, context)) continue
      const message = `a hook runs ${quote(script)}, which does not exist; correct the command, or add the file to git`
      yield { message, at: first?.at, subject: script }
    }
  },
})
