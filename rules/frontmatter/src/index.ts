import type { Check } from '@agency-lint/engine/rules'
import bodyItems from './agency/body-items.ts'
import bodyLength from './agency/body-length.ts'
import bodyLinks from './agency/body-links.ts'
import bodyShape from './agency/body-shape.ts'
import constraintKeyword from './agency/constraint-keyword.ts'
import coreKeys from './agency/core-keys.ts'
import dateOrder from './agency/date-order.ts'
import date from './agency/date.ts'
import keyTypo from './agency/key-typo.ts'
import nestedMapping from './agency/nested-mapping.ts'
import placeholder from './agency/placeholder.ts'
import readmeKeys from './agency/readme-keys.ts'
import readmeSlug from './agency/readme-slug.ts'
import schemaFiles from './agency/schema-files.ts'
import skillBundleNeeds from './agency/skill-bundle-needs.ts'
import skillBundles from './agency/skill-bundles.ts'
import skillKind from './agency/skill-kind.ts'
import skillSourceFolder from './agency/skill-source-folder.ts'
import skillSourceFormat from './agency/skill-source-format.ts'
import slugMatchesFolder from './agency/slug-matches-folder.ts'
import taskPriority from './agency/task-priority.ts'
import todoFinished from './agency/todo-finished.ts'
import unquotedValue from './agency/unquoted-value.ts'
import duplicateKey from './general/duplicate-key.ts'
import forbiddenText from './general/forbidden-text.ts'
import kindKeys from './general/kind-keys.ts'
import requiredHeadings from './general/required-headings.ts'
import sectionOrder from './general/section-order.ts'
import valid from './general/valid.ts'
import valueShape from './general/value-shape.ts'
import vocabulary from './general/vocabulary.ts'
import yamlSyntax from './general/yaml-syntax.ts'

export * from './agency/ontology-file.ts'

export const general: Check[] = [
  valid,
  yamlSyntax,
  duplicateKey,
  kindKeys,
  vocabulary,
  valueShape,
  requiredHeadings,
  sectionOrder,
  forbiddenText,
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
