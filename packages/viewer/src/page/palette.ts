// The colours that the page and Mermaid share. Red and amber are kept for findings.

export interface Colour {
  strong: string
  pale: string
}

const KINDS: readonly Colour[] = [
  { strong: '#2f6fde', pale: '#dfeafd' },
  { strong: '#8650d6', pale: '#ede3fb' },
  { strong: '#128a6b', pale: '#d8f3ea' },
  { strong: '#c2418f', pale: '#fbe2f1' },
  { strong: '#55657d', pale: '#e3e8f0' },
  { strong: '#0c85a8', pale: '#d7f0f8' },
  { strong: '#6b8412', pale: '#ebf3cf' },
  { strong: '#8a6242', pale: '#f1e6dc' },
]

export const RED = '#d92d20'
export const AMBER = '#f5a623'

export const colourAt = (index: number): Colour => KINDS[index % KINDS.length] as Colour
