// VS Code activates this only in a trusted workspace: see `capabilities` in the manifest.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  commands,
  languages,
  window,
  workspace,
  type ExtensionContext,
  type LanguageStatusItem,
  type LogOutputChannel,
  type WorkspaceFolder,
} from 'vscode'
import { Client } from './client.ts'
import { findInstall, foldersUp, type Install } from './install.ts'

const RESTART = 'agency-lint.restart'
const ADVICE = 'Run "npm install --save-dev" with its tarball or git URL, or put agency-lint on the PATH.'

let clients: Client[] = []
let hint: LanguageStatusItem | undefined

export function activate({ subscriptions }: ExtensionContext): void {
  const log = window.createOutputChannel('agency-lint', { log: true })
  let last = start(log, false)
  const restart = (isAskedFor: boolean): Promise<void> =>
    (last = last.then(deactivate).then(() => start(log, isAskedFor)))
  subscriptions.push(
    log,
    commands.registerCommand(RESTART, () => restart(true)),
    workspace.onDidChangeWorkspaceFolders(() => restart(false)),
  )
}

export async function deactivate(): Promise<void> {
  hint?.dispose()
  await Promise.allSettled(clients.splice(0).map((client) => client.dispose()))
}

async function start(log: LogOutputChannel, isAskedFor: boolean): Promise<void> {
  const groups = new Map<string, { install: Install; folders: WorkspaceFolder[] }>()
  const lacking: WorkspaceFolder[] = []
  for (const folder of workspace.workspaceFolders ?? []) {
    if (folder.uri.scheme !== 'file') continue
    const install = findInstall(folder.uri.fsPath, process.env.PATH)
    if (!install) lacking.push(folder)
    else
      groups.set(install.path, { install, folders: [...(groups.get(install.path)?.folders ?? []), folder] })
  }
  if (lacking.length > 0) sayHowToInstall(lacking, isAskedFor)

  for (const path of groups.keys()) log.info(`Starting ${path}`)
  clients = [...groups.values()].map(({ install, folders }) => new Client(install, folders, log))
  // A client tells the user of its own failure.
  await Promise.allSettled(clients.map((client) => client.start()))
}

const hasConfig = ({ uri }: WorkspaceFolder): boolean =>
  foldersUp(uri.fsPath).some((folder) =>
    ['yaml', 'yml', 'json'].some((type) => existsSync(join(folder, `agency-lint.${type}`))),
  )

/** Most folders with Markdown have no use for agency-lint, so only one with a config gets a notification. */
function sayHowToInstall(folders: readonly WorkspaceFolder[], isAskedFor: boolean): void {
  const [text, title] = ['agency-lint is not installed', 'Try again']
  hint = languages.createLanguageStatusItem('agency-lint', 'markdown')
  Object.assign(hint, { name: 'agency-lint', text, detail: ADVICE, command: { command: RESTART, title } })
  if (isAskedFor || folders.some(hasConfig))
    void window
      .showWarningMessage(`${text}. ${ADVICE}`, title)
      .then((choice) => choice && commands.executeCommand(RESTART))
}
