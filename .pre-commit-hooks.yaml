- id: agency-lint
  name: agency-lint
  description: Judges the documents as one graph, exactly as they are about to be committed.
  entry: agency-lint --staged --new
  language: node
  # A deletion breaks files that did not change, and pre-commit hands deleted files to no hook.
  always_run: true
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0

- id: agency-lint-message
  name: agency-lint message
  description: Checks the commit message for its friction level.
  entry: agency-lint message
  language: node
  # Its finding is a warning by default, which pre-commit would not show.
  verbose: true
  stages: [commit-msg]
  minimum_pre_commit_version: 3.2.0
