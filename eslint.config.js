import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import typescript from 'typescript-eslint'

const SOURCES = ['packages/*/src/**/*.ts', 'rules/*/src/**/*.ts']
const TESTS = ['**/*.test.ts']

const PACKS = '^@agency-lint/rules-|/rules/[^/]+/src/'
/** The keys of presets' documents, and the presets' own names. */
const PRESET_WORD =
  '/^((task|prompt|research|skill|adr)_[a-z_]+|agency|adr|agents|specs|backlog|contracts|team-board|work-pool|audit|pipeline|check-body|maintenance-bypass)$/'

const NO_CLOCK = {
  selector:
    "NewExpression[callee.name='Date'][arguments.length=0], [object.name='Date'][property.name='now']",
  message: 'Use `repo.today`.',
}
const NO_PRESET = {
  selector: `Literal[value=${PRESET_WORD}]`,
  message: 'A general package names no preset, nor its keys. Have the preset declare it.',
}

/** Keeps `files` from importing what `regex` matches, and from the syntax in `banned`. */
const layer = (files, regex, message, banned) => ({
  files,
  ignores: TESTS,
  rules: {
    'no-restricted-imports': ['error', regex ? { patterns: [{ regex, message }] } : {}],
    'no-restricted-syntax': ['error', ...banned],
    ...(banned.includes(NO_CLOCK) && {
      'no-restricted-globals': ['error', { name: 'process', message: 'The host hands the environment in.' }],
    }),
  },
})

export default defineConfig(
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: {
      globals: { console: 'readonly', module: 'readonly', process: 'readonly', performance: 'readonly' },
    },
  },
  {
    files: SOURCES,
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      // Imports of types, and those that load a command on demand, close no cycle at run time.
      'import-x/no-cycle': ['error', { allowUnsafeDynamicCyclicDependency: true, ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layer(['packages/*/src/**'], PACKS, 'Only the host and the tester know the presets.', [NO_PRESET]),
  layer(['packages/{host,testing}/src/**'], undefined, '', [NO_PRESET]),
  layer(
    ['packages/vscode/src/**'],
    '^@agency-lint/',
    "The extension starts the project's own agency-lint, and bundles none of it.",
    [],
  ),
  layer(
    ['packages/engine/src/**'],
    `^(node:(?!(buffer|crypto|module|path|util)$)|@agency-lint/|(fs|os|child_process|fast-glob)$)|${PACKS}`,
    'The engine touches no disk and no git, and knows no pack: it is handed snapshots and presets.',
    [NO_CLOCK, NO_PRESET],
  ),
  layer(
    ['packages/edit/src/**'],
    `^(node:(?!(path|util)$)|@agency-lint/(?!engine$))|${PACKS}`,
    'Edit plans are computed from snapshots. Only sources reads and writes files.',
    [NO_CLOCK, NO_PRESET],
  ),
  layer(
    ['rules/*/src/**'],
    '^(?!(@agency-lint/engine/rules|mdast)$|\\.)|^(\\.\\./)+(packages|[^/]+/src)/',
    'A check imports the rule API and the files of its own folder only. Packs meet through declared kinds.',
    [NO_CLOCK],
  ),
  layer(
    [
      'rules/*/src/{preset,conventions,commands,*-command}.ts',
      'rules/*/src/{commands,conventions}/**',
      'rules/agency/src/kinds/**',
    ],
    '^(?!(@agency-lint/(engine|engine/rules|edit|rules-.*)|mdast)$|\\.)|^(\\.\\./)+(packages|[^/]+/src)/',
    'A preset and its commands only compute: the CLI hands them what they need, and writes and prints.',
    [NO_CLOCK],
  ),
)
