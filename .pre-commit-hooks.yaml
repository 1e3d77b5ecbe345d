# The first two name no stage, since pre-commit 3.2 renamed the one for a commit and warns of its old name.
- id: agency-lint
  name: agency-lint
  description: Reports what a commit, or a range of commits, adds to the findings.
  entry: agency-lint --staged --new
  language: node
  # A deletion breaks files that did not change, and pre-commit hands deleted files to no hook.
  always_run: true
  pass_filenames: false

- id: agency-lint-all
  name: agency-lint, whole tree
  description: Reports every finding, old ones too. For `pre-commit run --all-files`.
  entry: agency-lint --staged
  language: node
  always_run: true
  pass_filenames: false

- id: agency-lint-message
  name: agency-lint message
  description: Checks the commit message for its friction level.
  entry: agency-lint message
  language: node
  # Its finding is a warning by default, which pre-commit would not show.
  verbose: true
  stages: [commit-msg]
