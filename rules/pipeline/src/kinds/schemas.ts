// The files that the roles hand on.
import { BOOLEAN, list, matching, record, TEXT, TEXTS, type JsonSchema } from '@agency-lint/engine/rules'

const closed = (fields: Record<string, JsonSchema>): JsonSchema => ({
  ...record(fields),
  additionalProperties: false,
})
const id = (prefix: string): JsonSchema => matching(`^${prefix}-[0-9]{3}$`, `an id such as ${prefix}-001`)
const oneOf = (...values: string[]): JsonSchema => ({ enum: values })
const atLeast = (minLength: number): JsonSchema => ({ ...TEXT, minLength })
const atMost = (maxLength: number): JsonSchema => ({ ...TEXT, maxLength })

const INTEGER = { type: 'integer' }
const PERCENT = { type: 'number', minimum: 0, maximum: 100 }
const NULLABLE = { type: ['string', 'null'] }
const SOME_TEXTS = list(TEXT, 1)
const LEVEL = oneOf('critical', 'high', 'medium', 'low')
const GRADE = oneOf('low', 'medium', 'high')

export const STORY = record({
  story_id: id('US'),
  title: TEXT,
  as_a: TEXT,
  i_want: TEXT,
  so_that: TEXT,
  acceptance_criteria: SOME_TEXTS,
  priority: {},
})

export const STORIES = list(STORY)

export const TEST = closed({
  test_id: id('TC'),
  story_id: id('US'),
  title: atMost(120),
  test_type: oneOf('unit', 'integration', 'e2e', 'performance'),
  given: SOME_TEXTS,
  when: SOME_TEXTS,
  then: SOME_TEXTS,
  expected_result: atMost(200),
  priority: LEVEL,
  'tags?': TEXTS,
})

export const SUITE = closed({
  suite_id: id('TS'),
  story_coverage: list(id('US')),
  test_cases: list(TEST, 1),
  'quality_gates?': closed({
    'min_unit_coverage?': { ...PERCENT, ...INTEGER },
    'max_p95_response_ms?': { ...INTEGER, exclusiveMinimum: 0 },
    'max_error_rate_percent?': PERCENT,
    'min_test_pass_rate?': PERCENT,
  }),
  'total_cases?': INTEGER,
  'critical_cases?': INTEGER,
})

const TECHNOLOGY = closed({
  name: TEXT,
  technology: TEXT,
  'version?': NULLABLE,
  justification: atLeast(30),
  'alternatives_rejected?': TEXTS,
})

const DATA_MODEL = closed({
  entity_name: TEXT,
  description: TEXT,
  'relationships?': TEXTS,
  'indexes?': TEXTS,
  fields: list(
    closed({
      field_name: TEXT,
      field_type: TEXT,
      'nullable?': BOOLEAN,
      'description?': NULLABLE,
      'constraints?': TEXTS,
    }),
  ),
})

const API_CONTRACT = closed({
  method: oneOf('GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'HEAD'),
  path: TEXT,
  summary: TEXT,
  'request_body?': { type: ['object', 'null'] },
  'response_schema?': { type: 'object' },
  status_codes: { type: 'object', additionalProperties: TEXT },
  'requires_auth?': BOOLEAN,
})

export const ADR = closed({
  adr_id: id('ADR'),
  title: atMost(100),
  status: oneOf('Proposed', 'Accepted', 'Deprecated', 'Superseded'),
  context: atLeast(50),
  decision: atLeast(50),
  alternatives_considered: SOME_TEXTS,
  consequences: SOME_TEXTS,
})

export const PHASE = closed({
  phase_number: INTEGER,
  name: TEXT,
  deliverables: TEXTS,
  'depends_on?': TEXTS,
  complexity: GRADE,
})

export const SPEC = closed({
  spec_id: id('SPEC'),
  project_name: TEXT,
  'total_adrs?': INTEGER,
  tech_stack: list(TECHNOLOGY),
  data_models: list(DATA_MODEL),
  api_contracts: list(API_CONTRACT),
  adrs: list(ADR),
  implementation_phases: list(PHASE),
  'technical_risks?': list(closed({ description: TEXT, likelihood: GRADE, impact: GRADE, mitigation: TEXT })),
})

export const FINDING = closed({
  finding_id: id('FND'),
  category: oneOf('security', 'performance', 'code_quality', 'test_coverage'),
  severity: LEVEL,
  file_path: TEXT,
  'line_range?': NULLABLE,
  description: atLeast(20),
  suggestion: atLeast(20),
})

export const REVIEW = closed({
  review_id: id('CR'),
  verdict: oneOf('APPROVE', 'REJECT'),
  summary: atLeast(30),
  test_coverage_assessment: TEXT,
  security_passed: BOOLEAN,
  performance_passed: BOOLEAN,
  'approve_reason?': NULLABLE,
  'reject_reason?': NULLABLE,
  'findings?': list(FINDING),
})

export const DEPLOYMENT = closed({
  config_id: id('DEPLOY'),
  generated_files: list(closed({ path: TEXT, content: TEXT, description: TEXT }), 1),
  'environment_variables?': TEXTS,
  deployment_notes: TEXT,
  quality_gate_integration: TEXT,
})

export const BLOCKER = closed({
  blocker_id: TEXT,
  description: TEXT,
  blocking_agent: TEXT,
  suggested_resolution: TEXT,
  'requires_human?': BOOLEAN,
})

export const REPORT = closed({
  report_id: id('RPT'),
  pipeline_status: oneOf('success', 'partial', 'blocked', 'failed'),
  summary: atLeast(50),
  human_action_required: BOOLEAN,
  'human_action_description?': TEXT,
  'total_retries?': INTEGER,
  'total_findings?': INTEGER,
  agent_statuses: list(
    closed({ agent_name: TEXT, completed: BOOLEAN, output_summary: TEXT, 'issues?': TEXTS }),
  ),
  'blockers?': list(BLOCKER),
})
