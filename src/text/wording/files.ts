// Faults in dotenv and config files. messages.ts says what a text may hold.
export const FILES = {
  dotenvRequired: "{file}:{line}: the value of {name} needs the variable {needed}",
  dotenvOpenReference: "{file}:{line}: a brace in the value of {name} is never closed",
  needsNewBash: "IFS or LC_ALL is read-only, and no other bash could be started to read the files",
  configUnreadable: "cannot read the config file {file}",
  configLine: "{place}: expected key = value, a [section] or a comment",
  configSection: "{place}: unknown section [{name}]",
  configKey: "{place}: unknown key '{name}'",
  configHiddenKey: "{place}: unknown key",
  configRefused: "{place}: {name} cannot be set in a config file",
  placed: "{label} at {place}",
} as const;
