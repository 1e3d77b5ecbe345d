import { basename, isClosed, type Repository } from '@agency-lint/engine/rules'

/** The prose of a closed workspace is evidence. Only its readmes, which other rules keep current, may change. */
export function sealed(path: string, { graph }: Repository): string | undefined {
  const node = graph.nodeAround(path)
  if (node?.kind.name !== 'research' || !isClosed(node) || basename(path) === 'readme.md') return undefined
  return `lies in the closed workspace ${node.path}; write a follow-up prompt instead`
}
