// Faults in dotenv and config files. messages.ts says what a text may hold.
export const FILES = {
  dotenvRequired: "{file}:{line}: the value of {name} needs the variable {needed}",
  dotenvOpenReference: "{file}:{line}: a brace in the value of {name} is never closed",
  needsNewBash: "IFS or LC_ALL is read-only, and no other bash could be started to read the files",
} as const;
