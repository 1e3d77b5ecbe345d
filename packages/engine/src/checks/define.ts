import { claimedFaults, type Claimed } from '../mechanisms/claims.ts'
import type { Check } from './check.ts'
import type { OptionSpecs } from './options.ts'

type Logic = 'each' | 'judge'

/** A check that has `claims` needs no logic: by default it takes each file with its faults, and reports them as they are. */
export const defineCheck = <
  Subject extends { path: string } = Claimed,
  Specs extends OptionSpecs = OptionSpecs,
>(
  check: Omit<Check<Subject, Specs>, Logic> & Partial<Pick<Check<Subject, Specs>, Logic>>,
): Check<Subject, Specs> =>
  ({ each: claimedFaults, judge: ({ faults }: Claimed) => faults, ...check }) as Check<Subject, Specs>
