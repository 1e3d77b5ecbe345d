// How each class of `shapes.ts` and the scenes looks. Later rules win.
import type { Css, StylesheetJson } from 'cytoscape'
import { AMBER, RED } from './palette.ts'
import { BOX } from './shapes.ts'

const INK = '#1b2433'
const MUTED = '#5d6a7e'
const LINE = '#9aa6b8'
const WASH = '#f6f8fb'

const TEXT = {
  'font-family': 'system-ui, sans-serif',
  'text-wrap': 'wrap',
  'text-max-width': '1000px',
} as const
const coloured = (colour: string): Css.Edge => ({ 'line-color': colour, 'target-arrow-color': colour })

const RULES: Record<string, Css.Node | Css.Edge> = {
  node: {
    ...TEXT,
    shape: 'round-rectangle',
    'text-valign': 'center',
    'font-size': 11,
    color: MUTED,
    'overlay-opacity': 0,
    'z-index-compare': 'manual',
    'z-index': 2,
  },
  '.box, .dot': { 'border-width': 1.5, 'border-color': 'data(strong)' },
  '.box': {
    ...BOX,
    label: 'data(label)',
    'font-size': 12.5,
    'line-height': 1.15,
    'text-margin-y': -7,
    color: INK,
    'background-color': 'data(pale)',
  },
  '.dot': { width: 12, height: 12, 'background-color': 'data(strong)' },
  '.focus': { 'border-width': 3.5 },
  '.closed': { 'background-color': 'white' },
  '.missing, .planned': { 'background-color': WASH, 'border-style': 'dashed' },
  '.missing': { 'border-color': RED },
  '.dot.near': { 'border-width': 3, 'border-color': INK },

  '.decoration': { label: 'data(label)', events: 'no', 'z-index': 3 },
  '.caption, .text': { width: 1, height: 1, 'background-opacity': 0 },
  '.text': { 'text-halign': 'right', 'font-size': 12 },
  '.title': { 'font-size': 16, 'font-weight': 'bold', color: 'data(strong)' },
  '.note': { 'text-halign': 'left', 'font-size': 11 },
  '.card': {
    width: 'data(width)',
    height: 'data(height)',
    'background-color': 'white',
    'border-width': 1,
    'border-color': '#cfd6e2',
    'z-index': 0,
  },
  '.count, .mark': { shape: 'ellipse', 'border-width': 1, 'border-color': 'white' },
  '.count': { width: 21, height: 21, 'font-weight': 'bold' },
  '.mark': { width: 8, height: 8 },
  '.ERROR': { 'background-color': RED, color: 'white' },
  '.WARN': { 'background-color': AMBER, color: INK },

  edge: {
    ...TEXT,
    ...coloured(LINE),
    width: 1.5,
    'curve-style': 'bezier',
    'control-point-step-size': 90,
    'target-arrow-shape': 'triangle',
    label: 'data(label)',
    'font-size': 11,
    color: MUTED,
    'text-background-color': WASH,
    'text-background-opacity': 1,
    'text-background-padding': '2px',
    events: 'no',
    'z-index-compare': 'manual',
    'z-index': 1,
  },
  'edge[weights]': {
    'curve-style': 'round-segments',
    'segment-radii': [120],
    'edge-distances': 'node-position',
    'segment-weights': 'data(weights)',
    'segment-distances': 'data(distances)',
  },
  'edge:loop': { 'loop-direction': '0deg', 'loop-sweep': '40deg', 'control-point-step-size': 45 },
  '.left, .right': {
    label: '',
    'curve-style': 'round-taxi',
    'taxi-direction': 'rightward',
    'taxi-radius': 8,
  },
  '.left': { 'taxi-turn': '-26px', 'source-label': 'data(label)', 'source-text-offset': 64 },
  '.right': { 'taxi-turn': '22px', 'target-label': 'data(label)', 'target-text-offset': 72 },
  '.bundle': { width: 'data(width)', 'font-size': 12 },
  '.unmet': { 'line-style': 'dashed' },
  '.faulty': { ...coloured(RED), color: RED },
  '.glimpse': {
    ...coloured(INK),
    label: '',
    width: 1,
    'curve-style': 'straight',
    'arrow-scale': 0.7,
    'z-index': 4,
  },
}

export const STYLE = Object.entries(RULES).map(([selector, style]) => ({ selector, style })) as StylesheetJson
