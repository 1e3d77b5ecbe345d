// What `graph` knows of the agency layout beyond its declared kinds.
import { basename, dirname, isWithin, type Document, type Node } from '@agency-lint/engine'

/** A loop through these is a cycle too, although no check of a lint run forbids it. */
export const ALSO_ACYCLIC = ['task_supersedes']

/** These exist to be joined to something. A skill, a record or a user's own document may well stand alone. */
export const needsAnEdge = ({ kind, folder }: Node): boolean =>
  folder !== undefined && ['task', 'prompt', 'research'].includes(kind.name)

/** Its values are examples. */
export const isTemplate = ({ path }: Document): boolean => isWithin(path, 'templates')

export const slugOf = ({ fields, path }: Document): string | undefined =>
  fields.text('slug') ?? (basename(path) === 'SKILL.md' ? basename(dirname(path)) : undefined)
