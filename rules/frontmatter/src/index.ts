import type { Check } from '@agency-lint/engine/rules'
import duplicateKey from './duplicate-key.ts'
import kindKeys from './kind-keys.ts'
import requiredHeadings from './required-headings.ts'
import valid from './valid.ts'
import valueShape from './value-shape.ts'
import vocabulary from './vocabulary.ts'
import yamlSyntax from './yaml-syntax.ts'

export const general: Check[] = [
  valid,
  yamlSyntax,
  duplicateKey,
  kindKeys,
  vocabulary,
  valueShape,
  requiredHeadings,
]

export const agency: Check[] = []
