// The config file's shape, as types and as the JSON Schema that checks it.
import { TIERS, type Tier } from '../checks/check.ts'
import { GENERATORS } from '../links/generators/index.ts'
import type { Inventory, Together } from '../model/inventory.ts'
import { KIND, type KindConfig } from './kind-config.ts'
import { closedObject, flag, listWith, table, text, texts } from './shapes.ts'

export { closedObject }

export const CONFIG_FILES = ['agency-lint.yaml', 'agency-lint.yml', 'agency-lint.json']

export interface Config {
  extends?: string[]
  ignore?: string[]
  rules?: Record<string, Tier | ({ tier?: Tier } & Record<string, unknown>)>
  overrides?: { files: string[]; rules: Record<string, Tier> }[]
  comments?: boolean
  settings?: Record<string, Record<string, unknown>>
  kinds?: Record<string, KindConfig>
  inventories?: Inventory[]
  together?: Together[]
  sites?: { root: string; generator: string }[]
  plugins?: string[]
  remark?: (string | [string, unknown])[]
}

const RULE = {
  type: ['string', 'object'],
  if: { type: 'string' },
  then: { enum: TIERS },
  else: { properties: { tier: { enum: TIERS } } },
}

export const OVERRIDE_KEYS = {
  files: { ...texts('Globs of files and folders.'), minItems: 1 },
  rules: table({ enum: TIERS }, 'Tiers, by code, name or pack.'),
}

const OVERRIDE = closedObject(OVERRIDE_KEYS, ['files', 'rules'])

export const CONFIG_KEYS = {
  $schema: text(),
  extends: texts(
    'Presets, config files (./…) and packages. Naming a preset replaces detection, unless auto is listed too.',
  ),
  ignore: texts('Globs of files not to report on. They are still valid link targets.'),
  rules: table(RULE, 'Tiers and options, by code, name or pack.'),
  overrides: listWith(OVERRIDE, 'Tiers for some files. They come after `rules`, and a later one wins.'),
  comments: flag('With false, no comment excuses a finding.'),
  settings: table({ type: 'object' }, 'Options of presets, by preset.'),
  kinds: table(KIND, 'Your own kinds of document.'),
  inventories: listWith(
    closedObject(
      { in: text('The document.'), section: text('Words of the heading.'), lists: texts('Globs.') },
      ['in', 'section', 'lists'],
    ),
    'Sections that must name exactly the files that match a glob.',
  ),
  together: listWith(
    closedObject({ when: texts('Globs.'), update: text('The file that must follow.') }, ['when', 'update']),
    'Files that must change when others do.',
  ),
  sites: listWith(
    closedObject(
      {
        root: text("The folder of the generator's config, or of the pages."),
        generator: {
          enum: [...GENERATORS.map(({ name }) => name), 'github'],
          description: 'With github, there is no site.',
        },
      },
      ['root', 'generator'],
    ),
    'Sites that are built from the Markdown, beside those that are found.',
  ),
  plugins: texts('Modules that export a pack of checks. They run as code.'),
  remark: listWith(
    { type: ['string', 'array'], minItems: 1, maxItems: 2 },
    'remark-lint plugins, each a name or [name, options]. They run as code.',
  ),
}
