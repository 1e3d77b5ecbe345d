// The parts of a small run, for the checks' examples and tests. Each takes the fields to replace.
import type { ExampleFiles } from '@agency-lint/engine/rules'

export const RUN = 'pipeline/refunds'

const PROSE = 'Passengers get their fare back when a sailing is called off.'

const file = (name: string, value: unknown): ExampleFiles => ({
  [`${RUN}/${name}.json`]: `${JSON.stringify(value, null, 2)}\n`,
})

export const story = (number: number, fields: object = {}): object => ({
  story_id: `US-00${number}`,
  title: 'Refund',
  as_a: 'passenger',
  i_want: 'my fare back',
  so_that: 'I can rebook',
  acceptance_criteria: ['It is paid within a day'],
  priority: 'must',
  ...fields,
})

export const stories = (...all: unknown[]): ExampleFiles => file('stories', all)

export const testCase = (number: number, fields: object = {}): object => ({
  test_id: `TC-00${number}`,
  story_id: 'US-001',
  title: 'Refunds a fare',
  test_type: 'unit',
  given: ['a ticket'],
  when: ['the boat stays in'],
  then: ['it is refunded'],
  expected_result: 'Refunded',
  priority: 'high',
  ...fields,
})

export const suite = (fields: object = {}): ExampleFiles =>
  file('test-suite', { suite_id: 'TS-001', story_coverage: ['US-001'], test_cases: [testCase(1)], ...fields })

export const phase = (number: number, name: string, after: string[] = []): object => ({
  phase_number: number,
  name,
  deliverables: [],
  depends_on: after,
  complexity: 'low',
})

export const spec = (fields: object = {}): ExampleFiles =>
  file('technical-spec', {
    spec_id: 'SPEC-001',
    project_name: 'Quay',
    tech_stack: [],
    data_models: [],
    api_contracts: [],
    adrs: [],
    implementation_phases: [],
    ...fields,
  })

export const finding = (number: number, category: string, severity: string): object => ({
  finding_id: `FND-00${number}`,
  category,
  severity,
  file_path: 'src/refund.py',
  description: 'A fare can be refunded twice.',
  suggestion: 'Mark the ticket as refunded.',
})

export const review = (number: number, verdict: string, fields: object = {}): ExampleFiles =>
  file(`reviews/CR-00${number}`, {
    review_id: `CR-00${number}`,
    verdict,
    summary: PROSE,
    test_coverage_assessment: 'Enough',
    security_passed: true,
    performance_passed: true,
    ...fields,
  })

/** `files` has the content of each generated file, by path. */
export const deployment = (files: Readonly<Record<string, string>>, fields: object = {}): ExampleFiles =>
  file('deployment-config', {
    config_id: 'DEPLOY-001',
    generated_files: Object.entries(files).map(([path, content]) => ({
      path,
      content,
      description: 'Generated',
    })),
    deployment_notes: 'One container',
    quality_gate_integration: 'In CI',
    ...fields,
  })

export const report = (status: string, fields: object = {}): ExampleFiles =>
  file('status-report', {
    report_id: 'RPT-001',
    pipeline_status: status,
    summary: PROSE,
    human_action_required: false,
    agent_statuses: [],
    ...fields,
  })

export const configured = (settings: string): ExampleFiles => ({
  'agency-lint.yaml': `extends: [pipeline]\nsettings:\n  pipeline:\n    ${settings}\n`,
})
