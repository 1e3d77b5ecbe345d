import { countOf, daysBetween, defineCheck, someOf } from '@agency-lint/engine/rules'
import { config, FARES, ledger } from './examples.ts'
import { dayOf, keyOf, latestReviews, REVIEW, reviewsOf } from './reviews.ts'
import { placesOf, scopeOf, settings } from './settings.ts'

export default defineCheck({
  code: 'AUDIT.OVERDUE',
  name: 'audit/overdue',
  tier: 'advisory',
  docs: {
    summary:
      'With `maxAgeDays` set, every file in scope was reviewed in each category within that many days.',
    details: 'There is one finding for each category. `audit next` says where to start.',
    example: {
      given: { ...config('categories: [naming], maxAgeDays: 30'), ...FARES },
      failing: ledger({ reviewedAt: '2025-03-01T08:00:00Z' }),
      passing: ledger({}),
    },
  },
  each({ repo }) {
    const { categories, maxAgeDays } = repo.optionsOf(settings)
    return maxAgeDays === undefined
      ? []
      : categories.map((category) => ({ path: placesOf(repo).ledger, category, maxAgeDays }))
  },
  *judge({ category, maxAgeDays }, { repo }) {
    // A line whose path or category cannot be read may be the review of any file.
    const isComplete = reviewsOf(repo).length === repo.entries(REVIEW).length
    const overdue = [...scopeOf(repo)].filter((path) => {
      const review = latestReviews(repo).get(keyOf(category, path))
      if (!review) return isComplete
      return review.reviewedAt !== undefined && daysBetween(dayOf(review.reviewedAt), repo.today) > maxAgeDays
    })
    if (overdue.length === 0) return
    yield {
      message: `${countOf(overdue.length, 'file has', 'files have')} had no ${category} review within ${countOf(maxAgeDays, 'day')} (${someOf(overdue)}); see agency-lint audit next`,
      subject: category,
    }
  },
})
