// Stretches of a document that are parsed as its text, and are not meant as such.
import { defineQuery, spilledSamples, type Content } from '@agency-lint/engine/rules'

interface Stretch {
  start: number
  end: number
}

const liquidComments = ({ text }: Content): Stretch[] =>
  [...text.matchAll(/\{%-?\s*comment\b[^]*?(\bendcomment\b|$)/g)]
    .filter(([, closer]) => closer)
    .map(({ 0: { length }, index }) => ({ start: index, end: index + length }))

export const UNMEANT = defineQuery('linkage/unmeant-text', (content) => [
  ...spilledSamples(content),
  ...liquidComments(content),
])
