import type { Link } from '../links.ts'
import type { Survey } from '../survey.ts'

const triple = ({ source, key, written }: Link): string[] => [source, key, written]

export function json({ slugs, links, cycles, dangling, orphans }: Survey): string {
  const graph = {
    slugs,
    edges: links.map(triple),
    cycles: cycles?.map(({ loop }) => loop.map(({ name }) => name)),
    dangling: dangling?.map(triple),
    orphans: orphans?.map(({ name }) => name),
  }
  return `${JSON.stringify(graph, undefined, 2)}\n`
}
