import type { Check, ConfigFile } from '@agency-lint/engine'

export function loadPlugins(file: ConfigFile, root: string): Promise<readonly Check[]> {
  if (file.config.plugins ?? file.config.remark)
    throw file.error([], `plugins cannot be loaded from ${root} yet`)
  return Promise.resolve([])
}
