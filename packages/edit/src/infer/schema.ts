// The keys that nearly all documents have, and what their values have in common.
import { isDay, isEmpty, nearest, quote, type JsonSchema } from '@agency-lint/engine'
import { isNearlyAll, tally, type Outlier, type Sample } from './tally.ts'

const MOST_CHOICES = 10
/** Few values so far, and no closed set. */
const OPEN_KEY =
  /author|owner|assignee|editor|reviewer|manager|champion|title|name|summary|description|date|version|link|url/i

/** `skipped` are keys that get no property: ids and edges. */
export function inferSchema(
  samples: readonly Sample[],
  skipped: readonly string[],
  outliers: Outlier[],
): JsonSchema | undefined {
  const keys = tally(samples.flatMap(({ fields }) => fields.effective.map(({ key }) => key)))
  const required = keys.filter(([, count]) => isNearlyAll(count, samples.length)).map(([key]) => key)
  for (const { document, fields } of samples)
    for (const key of required)
      if (!fields.has(key)) outliers.push({ path: document.path, what: `has no ${key}` })

  const properties = keys.flatMap(([key]) => {
    const property = skipped.includes(key) ? undefined : propertyOf(key, samples, outliers)
    return property ? [[key, property] as const] : []
  })
  if (required.length + properties.length === 0) return undefined
  return {
    ...(required.length > 0 && { required }),
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
  }
}

function propertyOf(key: string, samples: readonly Sample[], outliers: Outlier[]): JsonSchema | undefined {
  const stated = samples.flatMap(({ fields }) => fields.get(key)?.value ?? [])
  const filled = stated.filter((value) => !isEmpty(value))
  const mayBeEmpty = filled.length < stated.length
  const values = samples.flatMap(({ document, fields }) =>
    fields.items(key).map((item) => ({ path: document.path, item })),
  )
  const texts = values.map(({ item }) => item.text)
  const only = (isUsual: (text: string) => boolean): void => {
    for (const { path, item } of values)
      if (!isUsual(item.text)) outliers.push({ path, what: `has ${key} ${quote(item.text)}` })
  }

  const isList = filled.every(({ type }) => type === 'list')
  if (!isList && !filled.every(({ type }) => type === 'scalar')) return undefined
  if (
    !isList &&
    texts.length >= Math.min(5, samples.length) &&
    isNearlyAll(texts.filter(isDay).length, texts.length)
  ) {
    only(isDay)
    return { type: mayBeEmpty ? ['string', 'null'] : 'string', format: 'date' }
  }
  const choices =
    OPEN_KEY.test(key) || values.some(({ item }) => item.typed !== undefined)
      ? undefined
      : choicesAmong(texts)
  if (!choices) return undefined
  only((text) => choices.includes(text))
  return isList ? { items: { enum: choices } } : { enum: [...choices, ...(mayBeEmpty ? [null] : [])] }
}

/** A value that occurs once is no choice, nor is a rare one that is nearly a common one. */
function choicesAmong(texts: readonly string[]): string[] | undefined {
  const counts = tally(texts)
  const commoner = (count: number): string[] =>
    counts.filter(([, other]) => other >= 5 * count).map(([text]) => text)
  const kept = counts.filter(([text, count]) => count > 1 && !nearest(text, commoner(count)))
  const covered = kept.reduce((sum, [, count]) => sum + count, 0)
  const isSmall =
    kept.length > 1 &&
    kept.length <= MOST_CHOICES &&
    kept.every(([text]) => text.length <= 30 && !isDay(text))
  return isSmall && isNearlyAll(covered, texts.length) ? kept.map(([text]) => text) : undefined
}
