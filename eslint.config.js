import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

const SOURCES = ['packages/*/src/**/*.ts', 'rules/*/src/**/*.ts']
const TESTS = ['**/*.test.ts']

/** Keeps `files` from importing what `regex` matches, and from the clock and the environment. */
const pure = (files, regex, message) => ({
  files,
  ignores: TESTS,
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-globals': ['error', { name: 'process', message: 'The host hands the environment in.' }],
    'no-restricted-syntax': [
      'error',
      {
        selector:
          "NewExpression[callee.name='Date'][arguments.length=0], [object.name='Date'][property.name='now']",
        message: 'Use `repo.today`.',
      },
    ],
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
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  pure(
    ['packages/engine/src/**'],
    '^(node:(?!(buffer|crypto|module|path|util)$)|@agency-lint/|(fs|os|child_process|fast-glob)$)',
    'The engine touches no disk and no git, and knows no pack: it is handed snapshots and presets.',
  ),
  pure(
    ['rules/*/src/**'],
    '^(?!(@agency-lint/engine/rules|mdast)$|\\.)|^(\\.\\./)+(packages|[^/]+/src)/',
    'A pack imports the rule API and its own files only. Packs meet through declared kinds.',
  ),
  pure(
    ['packages/{presets,edit}/src/**'],
    '^(node:(?!(path|util)$)|@agency-lint/(sources|host|cli|lsp)$)',
    'Presets and edit plans are computed from snapshots. Only sources reads and writes files.',
  ),
)
