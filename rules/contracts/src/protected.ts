import {
  changesByAgent,
  defineCheck,
  Fields,
  isKnown,
  knownAt,
  knownItems,
  listOf,
  memoize,
  ownership,
  pathMatcher,
  quote,
  type Pointer,
  type Repository,
} from '@agency-lint/engine/rules'
import { KINDS } from './contracts.ts'
import { TICKET } from './examples.ts'

export default defineCheck({
  code: 'CONTRACT.PROTECTED',
  name: 'contracts/protected',
  tier: 'strict',
  docs: {
    summary: 'An agent changes no path that is protected, or that only other agents own.',
    details:
      'The registry of the base revision decides, so a change cannot grant itself access. A path that nobody owns is open to all. ' +
      'An agent names itself, so this catches mistakes and is no security boundary.',
    example: {
      base: TICKET,
      variables: { AGENCY_AGENT: 'kiosk' },
      failing: { 'src/booking/sell.py': 'PRICE = 2\n' },
      passing: { 'src/kiosk/show.py': 'WIDTH = 40\n' },
    },
  },
  each: ({ repo }) => changesByAgent(repo),
  *judge({ path, agent, base }) {
    const bar = barsIn(base)(path, agent)
    if (bar) yield { message: `${quote(agent)} changes a path that ${bar}` }
  },
})

/** Says why an agent may not change a path, and who may. */
const barsIn = memoize((base: Repository): ((path: string, agent: string) => string | undefined) => {
  const [registry] = base.entries(KINDS.registry)
  if (!registry) return () => undefined
  const globsAt = (...pointer: Pointer): string[] => knownItems(registry, pointer).map(({ text }) => text)
  const names = new Fields(knownAt(registry, ['agents'])).all.map(({ key }) => key)
  const isClosedToAll = pathMatcher(globsAt('protected'))
  const closedTo = new Map(names.map((name) => [name, pathMatcher(globsAt('agents', name, 'protected'))]))
  const othersOf = ownership(names.map((name) => [name, globsAt('agents', name, 'owns')]))
  return (path, agent) => {
    if (isClosedToAll(path)) return 'is protected from every agent; undo that, and leave it to a person'
    if (closedTo.get(agent)?.(path)) return 'is protected from it; undo that, and leave it to someone else'
    const owners = isKnown(registry, ['agents', agent, 'owns']) ? othersOf(path, agent) : []
    return owners.length > 0
      ? `belongs to ${listOf(owners.map(quote))}; undo that, and ask an owner`
      : undefined
  }
})
