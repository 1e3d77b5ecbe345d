// The graph as it is drawn: plain data, which the command writes into the page and the page's script reads.

export interface Picture {
  /** The name of the root folder. */
  title: string
  /** By kind, then path. Others name a node by its index here. */
  nodes: PictureNode[]
  edges: PictureEdge[]
  /** The findings that belong to no node. */
  elsewhere: PictureFinding[]
  /** The node to open on. */
  focus?: number
}

export interface PictureNode {
  label: string
  kind: string
  /** Where the kind's name is not its label. Its keys may start with either. */
  kindName?: string
  /** All that it may be searched by, beside its label, path and summary. */
  names: string[]
  path?: string
  status?: string
  summary?: string
  isClosed?: boolean
  /** It does not exist: an edge names it in vain, or as a plan. */
  absent?: 'missing' | 'planned'
  /** What `--detect` found. */
  remarks: Remark[]
  findings: PictureFinding[]
}

export interface PictureEdge {
  from: number
  to: number
  key: string
  /** It dangles, or is part of a cycle. */
  isFaulty?: boolean
  /** It only answers an edge that leads the other way, and so needs no arrow of its own. */
  isEcho?: boolean
}

export interface PictureFinding {
  path: string
  line?: number
  level: 'ERROR' | 'WARN' | 'INFO'
  code: string
  message: string
}

export interface Remark {
  type: 'cycle' | 'dangling' | 'orphan'
  message: string
}
