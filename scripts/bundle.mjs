// How the sources are bundled, for the build and for the release.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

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
    loader: { ".sh": "text" },
    logLevel: "warning",
    ...options,
  });
  return outputFiles[0].text;
}
