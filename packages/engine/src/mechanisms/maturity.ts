import { describeNode, stateOf } from '../model/graph.ts'
import { listOf } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** An edge that is declared `atLeast` leads to nothing that is earlier in the lifecycle than its source. */
export const maturity: Mechanism = {
  faults: ['maturity'],
  appliesTo: ({ edges = {} }) => Object.values(edges).some(({ atLeast }) => atLeast),
  *find(kind, repo) {
    const order = kind.lifecycle?.order ?? []
    const stepOf = (state = ''): number => order.findIndex((level) => level.includes(state))
    for (const entry of repo.entries(kind.name)) {
      const own = stepOf(entry.state)
      for (const { key, rule, target, name, value } of repo.graph.edgesIn(entry)) {
        const state = rule.atLeast && target ? stateOf(target) : undefined
        if (!target || stepOf(state) === -1 || stepOf(state) >= own) continue
        const wanted = listOf(order.slice(own).flat(), 'or')
        yield {
          fault: 'maturity',
          path: entry.path,
          entry,
          key,
          message: `${key} names ${describeNode(target)}, which is ${state ?? ''}; while this is ${entry.state ?? ''}, that must be ${wanted}`,
          at: value,
          subject: `${key} ${name}`,
        }
      }
    }
  },
}
