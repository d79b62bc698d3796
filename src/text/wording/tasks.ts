// Faults in the task graph, and what a run of it reports. messages.ts says what a text may hold.
export const TASKS = {
  unknownTask: "@{tag} names {name}, which is no task",
  taskGroup: "@{tag} names {name}, which only holds other commands; name one of them",
  badEntry: "@{tag} cannot run '{entry}': {reason}",
  entryAsks: "it would only print a text",
  emptyEntry: "@{tag} has a comma with no task before it",
  targetInWord: "{target} must be a word of its own; put it in quotes to keep it as text",
  targetAmongValues: "{target} cannot be one of several values of {label}",
  dashesAfterTarget: "-- cannot follow a positional that is handed on",
  taskCycle: "the tasks form a cycle: {cycle}",
  tooManyTasks: "the call has more than {limit} tasks",
  notInChain: "'{name}' is another program, so it cannot follow a task",
  neverSkipped: "a built script cannot look at @sources and @outputs, so these tasks run every time: {names}",
  cannotHandOn: "{label} cannot be handed on, since one of its values would be read as an option",
  taskFailed: "the task '{name}' failed with status {status}",
  tasksFailed: "these tasks failed: {names}",
} as const;
