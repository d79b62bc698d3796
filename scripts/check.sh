#!/bin/sh
# The checks that run nothing: format and lint, types, the direction of imports, idioms that differ on a Mac, and ShellCheck.
set -eu
cd "$(dirname "$0")/.."
PATH=$PWD/node_modules/.bin:$PATH

biome ci --error-on-warnings .
tsc -p .
tsc -p src --noEmit --emitDeclarationOnly false
node scripts/check-imports.mjs
node scripts/check-idioms.mjs
{
  git ls-files '*.sh' '*.bash'
  git grep -InE '^#!.*[/ ](ba)?sh$' -- ':!*.md' | sed -n 's/:1:#!.*//p'
} | sort -u | xargs shellcheck
