import type { Check } from '@agency-lint/engine/rules'
import bodyItems from './body-items.ts'
import bodyLength from './body-length.ts'
import bodyLinks from './body-links.ts'
import bodyShape from './body-shape.ts'
import constraintKeyword from './constraint-keyword.ts'
import coreKeys from './core-keys.ts'
import date from './date.ts'
import dateOrder from './date-order.ts'
import duplicateKey from './duplicate-key.ts'
import keyTypo from './key-typo.ts'
import kindKeys from './kind-keys.ts'
import nestedMapping from './nested-mapping.ts'
import placeholder from './placeholder.ts'
import readmeKeys from './readme-keys.ts'
import readmeSlug from './readme-slug.ts'
import requiredHeadings from './required-headings.ts'
import schemaFiles from './schema-files.ts'
import skillBundleNeeds from './skill-bundle-needs.ts'
import skillBundles from './skill-bundles.ts'
import skillKind from './skill-kind.ts'
import skillSourceFolder from './skill-source-folder.ts'
import skillSourceFormat from './skill-source-format.ts'
import slugMatchesFolder from './slug-matches-folder.ts'
import taskPriority from './task-priority.ts'
import todoFinished from './todo-finished.ts'
import unquotedValue from './unquoted-value.ts'
import valid from './valid.ts'
import valueShape from './value-shape.ts'
import vocabulary from './vocabulary.ts'
import yamlSyntax from './yaml-syntax.ts'

export * from './ontology-file.ts'

export const general: Check[] = [
  valid,
  yamlSyntax,
  duplicateKey,
  kindKeys,
  vocabulary,
  valueShape,
  requiredHeadings,
]

export const agency: Check[] = [
  unquotedValue,
  nestedMapping,
  coreKeys,
  readmeKeys,
  keyTypo,
  taskPriority,
  date,
  dateOrder,
  placeholder,
  slugMatchesFolder,
  readmeSlug,
  skillKind,
  skillSourceFolder,
  skillSourceFormat,
  skillBundles,
  skillBundleNeeds,
  schemaFiles,
  bodyShape,
  bodyItems,
  constraintKeyword,
  bodyLength,
  bodyLinks,
  todoFinished,
]
