import type { OptionSpec } from './options.ts'

/** A setting that names a folder. One that led out of the root would match nothing, and so pass in silence. */
export const folderSetting = <Default extends string | undefined>(
  folder: Default,
  description: string,
): OptionSpec<Default | string> => ({
  default: folder,
  description,
  schema: { type: 'string', pattern: '^(?!(.*/)?\\.\\.(/|$)).', title: 'a path without ".."' },
})
