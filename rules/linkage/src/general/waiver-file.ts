import {
  WAIVER_FILE,
  type Context,
  type Document,
  type Problem,
  type Waiver,
} from '@agency-lint/engine/rules'

/** Spread into a check of the waiver file, whose findings no row can waive. */
export const ofWaiverFile = {
  unwaivable: true,
  each: ({ repo }: Pick<Context, 'repo'>): Document[] => repo.documents(WAIVER_FILE),
}

export const onRow = ({ at, glob, rule }: Waiver, message: string): Problem => ({
  message,
  at,
  subject: `${glob} ${rule}`,
})

/** A waiver file of one row, for examples. */
export const waiverFile = (...cells: string[]): Record<string, string> => ({
  [WAIVER_FILE]: `${cells.join('\t')}\n`,
})
