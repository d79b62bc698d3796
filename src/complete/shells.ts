export const SHELLS = ["bash", "zsh", "fish", "powershell", "nushell", "elvish", "xonsh", "tcsh"] as const;

export type HookedShell = (typeof SHELLS)[number];

/** `generic` is for programs, and has no hook. */
export type ShellName = HookedShell | "generic";
