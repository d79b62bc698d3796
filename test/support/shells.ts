// The bash and the sh under test: BASHTAG_TEST_BASH and BASHTAG_TEST_SH, or else the system's.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url)).replace(/\/$/, "");

/** other-shells.ts makes this folder, if either shell is named. */
const STAGE = process.env.BASHTAG_TEST_STAGE;

export const BASH = STAGE ? join(STAGE, "shells/bash") : "/bin/bash";
export const SH = STAGE ? join(STAGE, "shells/sh") : "/bin/sh";
/** The package whose programs start with `SH`. */
export const PACKAGE = STAGE ? join(STAGE, "package") : ROOT;
/** Has no bashtag, and leads `bash` and `sh` to the shells under test. */
export const SYSTEM_PATH = `${STAGE ? `${STAGE}/shells:` : ""}/usr/bin:/bin`;

const isBash3 = (shell) =>
  execFileSync(shell, ["-c", "echo $BASH_VERSINFO"], { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }) === "3\n";

/** As on macOS. For `test.skipIf`, where a test needs associative arrays, namerefs or the like. */
export const BASH_IS_3 = isBash3(BASH);
export const SH_IS_BASH_3 = isBash3(SH);
