// Builds the page's elements. A string is always added as text, so nothing of a user's is read as markup.
import { tally, type Node } from './model.ts'
import type { PictureFinding } from './picture.ts'

export type Child = Element | string | false | undefined | readonly Child[]

const flatten = (child: Child): (Element | string)[] =>
  !child ? [] : typeof child === 'string' || child instanceof Element ? [child] : child.flatMap(flatten)

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren()
  for (const child of flatten(children)) parent.append(child)
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  fill(made, children)
  return made
}

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

export function inColourOf({ colour }: Node, target: HTMLElement): HTMLElement {
  target.style.setProperty('--kind', colour.strong)
  return target
}

function badge(findings: readonly PictureFinding[]): Child {
  const found = tally(findings)
  return found && element('i', { className: `badge ${found.level}` }, String(found.count))
}

/** An item of a `.nodes` list, which leads to the node. */
export function nodeItem(node: Node, { findings = node.findings, isCurrent = false } = {}): HTMLElement {
  const look = node.absent ? 'absent' : node.isClosed ? '' : 'filled'
  const link = element(
    'a',
    { href: `#${node.id}`, title: node.label, ariaCurrent: isCurrent ? 'true' : null },
    inColourOf(node, element('i', { className: `swatch ${look}`, role: 'img', ariaLabel: node.kind })),
    element('span', {}, node.label),
    badge(findings),
  )
  return element('li', {}, link)
}
