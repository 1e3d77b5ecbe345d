// The keys of the Agent Skills specification, and those that Claude Code adds.
import type { Value } from '@agency-lint/engine/rules'
import { isText } from './skills.ts'

interface Shape {
  wanted: string
  fits: (value: Value) => boolean
}

const TEXT: Shape = { wanted: 'text', fits: isText }
const TEXTS: Shape = {
  wanted: 'text or a list of texts',
  fits: (value) => (value.type === 'list' ? value.items : [value]).every(isText),
}
const MAPPING: Shape = {
  wanted: 'a mapping of indented "key: value" lines',
  fits: ({ type }) => type === 'mapping',
}
const SWITCH: Shape = {
  wanted: 'true or false',
  fits: (value) => value.type === 'scalar' && /^(true|false|yes|no|on|off|1|0)$/i.test(value.text.trim()),
}

/** The optional keys that do not take just anything. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  compatibility: TEXT,
  license: TEXT,
  metadata: MAPPING,
  'allowed-tools': TEXTS,
  'disallowed-tools': TEXTS,
  paths: TEXTS,
  arguments: TEXTS,
  'disable-model-invocation': SWITCH,
  'user-invocable': SWITCH,
  background: SWITCH,
  hooks: MAPPING,
}

export const KEYS: readonly string[] = [
  'name',
  'description',
  ...Object.keys(SHAPES),
  'when_to_use',
  'argument-hint',
  'model',
  'effort',
  'context',
  'agent',
  'shell',
]
