/** Those with a hook in completions/. bin/lib/verbs/completions.sh and compgen.sh know the same ones. */
export const SHELLS = ["bash", "zsh", "fish", "powershell", "nushell", "elvish", "xonsh", "tcsh"] as const;
