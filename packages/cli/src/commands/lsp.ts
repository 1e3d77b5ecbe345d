import type { DefineCommand } from '../io.ts'

export const define: DefineCommand = (command, io) => {
  command
    .option('--stdio', 'the only transport, and the default')
    .option('--clientProcessId <pid>', 'end when that process does')
    .action(async () => {
      const { serve } = await import('@agency-lint/lsp')
      // A plugin that logs would otherwise write into the protocol's stream.
      globalThis.console = new console.Console(process.stderr)
      serve(process.stdin, process.stdout, io.variables)
    })
}
