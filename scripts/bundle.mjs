// How the sources are bundled, for the build and for the release.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Files that are imported as their text. src/shell-files.d.ts declares the same ones. */
export const SHELL_ENDINGS = [".sh", ".bash", ".zsh", ".fish", ".ps1", ".nu", ".elv", ".xsh", ".tcsh"];

/** We tell chalk the level ourselves. Its own probe loads node:tty, which costs a tenth of a start. */
const withoutTerminalProbe = {
  name: "without-terminal-probe",
  setup: (build) =>
    build.onResolve({ filter: /^#supports-color$/ }, ({ resolveDir }) => ({
      path: `${resolveDir}/vendor/supports-color/browser.js`,
    })),
};

/** Gives the text of one bundle. */
export async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: "node",
    target: "node20.19",
    format: "cjs",
    loader: Object.fromEntries(SHELL_ENDINGS.map((ending) => [ending, "text"])),
    logLevel: "warning",
    ...options,
    plugins: [withoutTerminalProbe, ...(options.plugins ?? [])],
  });
  return outputFiles[0].text;
}

/** The verbs that are too large to be read for any other's sake, even in the archive. start.cjs names them too. */
export const SERVERS = ["lsp", "mcp"];

/** The program with the code of only those verbs that pass the test. */
export const some = (keeps) => ({
  name: "some-verbs",
  setup: (build) =>
    build.onResolve({ filter: /^\.\/verbs\// }, ({ path }) =>
      keeps(path.slice("./verbs/".length, -".js".length)) ? undefined : { path, external: true },
    ),
});
export const only = (verb) => some((each) => each === verb);

/** VS Code itself provides the module `vscode`. */
export const bundleExtension = (...plugins) =>
  bundle("src/cli/lsp/vscode.ts", { minify: true, external: ["vscode"], plugins });
