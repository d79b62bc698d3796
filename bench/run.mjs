// Runs the benchmarks that are named, or all of them.
const ALL = ["start", "scale", "tasks", "sources", "lsp"];

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) await import(`./${name}.mjs`);
