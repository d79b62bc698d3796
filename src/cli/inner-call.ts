// The first words with which TAB and --parallel start a script for one function. compile/sh/cached.sh and built.sh
// look for them too.
export const CHOOSER = "___internal___";
export const JOB = "___parallel___";
