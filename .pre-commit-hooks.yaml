# Hooks for https://pre-commit.com; docs/check.md says how to use them.
# Both are serial, so that one process sees a script together with the files that it includes.
- id: bashtag-check
  name: bashtag --check
  description: Find mistakes in a script's tags. pre-commit installs bashtag with npm.
  entry: bashtag --check
  language: node
  types: [shell]
  require_serial: true

- id: bashtag-check-system
  name: bashtag --check
  description: Find mistakes in a script's tags, with the bashtag on PATH.
  entry: bashtag --check
  language: system
  types: [shell]
  require_serial: true
