// What a log does again and again is its convention, and we cannot know that it is a fault.

const LEAST_TIMES = 5
const LEAST_SHARE = 1 / 6

export const isHabit = (times: number, chances: number): boolean =>
  times >= LEAST_TIMES && times >= chances * LEAST_SHARE

/** All of `faults`, or none if they are a habit. */
export const unlessHabit = <Fault>(faults: Fault[], chances: number): Fault[] =>
  isHabit(faults.length, chances) ? [] : faults
