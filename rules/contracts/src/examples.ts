// The parts of a small repository, for the checks' examples and tests.

export const REGISTRY = 'contracts/registry.yaml'
export const SCHEMA = 'contracts/ticket/schema.json'
export const FIXTURE = 'contracts/ticket/fixtures/single.json'
export const NOTICE = 'contracts/notices/deck.md'

/** A registry with one contract, some of whose keys are replaced. */
export function registry(changed: Readonly<Record<string, string>> = {}): string {
  const keys = {
    schema: SCHEMA,
    fixtures: `[${FIXTURE}]`,
    producer: 'booking',
    consumers: '[kiosk]',
    ...changed,
  }
  return [
    'agents:',
    '  booking: { owns: [src/booking/**] }',
    '  kiosk: { owns: [src/kiosk/**] }',
    'contracts:',
    '  - id: ticket',
    ...Object.entries(keys).map(([key, value]) => `    ${key}: ${value}`),
    '',
  ].join('\n')
}

export const schema = (properties: string): string =>
  `{\n  "additionalProperties": false,\n  "properties": { ${properties} }\n}\n`

export const notice = (more = ''): string =>
  `---\ncontract: ticket\nfrom: booking\nto: kiosk\n${more}---\n\nA ticket may now name a deck.\n`

export const TICKET: Readonly<Record<string, string>> = {
  [REGISTRY]: registry(),
  [SCHEMA]: schema('"code": { "type": "string" }'),
  [FIXTURE]: '{ "code": "A7" }\n',
}

export const WITH_DECK = { [SCHEMA]: schema('"code": { "type": "string" }, "deck": { "type": "integer" }') }
