# `commit` and `push` are the stage names that every release accepts: before 3.2, pre-commit rejects
# `pre-commit` and `pre-push`. The hooks always run, because pre-commit's file list omits deleted files.
- id: docs-drift
  name: docs-drift (staged changes)
  description: Finds the doc lines that this commit makes wrong.
  entry: docs-drift check --staged
  language: node
  stages: [commit]
  always_run: true
  pass_filenames: false

- id: docs-drift-push
  name: docs-drift (pushed commits)
  description: Finds the doc lines that the commits being pushed make wrong.
  entry: docs-drift check
  language: node
  stages: [push]
  always_run: true
  pass_filenames: false

- id: docs-drift-manual
  name: docs-drift (branch)
  description: Finds the doc lines that this branch, or the range given to pre-commit, makes wrong.
  entry: docs-drift check
  language: node
  stages: [manual]
  always_run: true
  pass_filenames: false
