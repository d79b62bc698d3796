# TAB completion for tcsh. In ~/.tcshrc: eval "`bashtag --completions tcsh COMMAND...`"
# These two statements are printed for each command. A word that starts with ~ is left to tcsh's own files.
complete 'bashtag' 'C@~*@f@' 'p@*@`sh -c "bashtag --argc-compgen tcsh --line 2>/dev/null"`@';
complete '*/bashtag' 'C@~*@f@' 'p@*@`sh -c "bashtag --argc-compgen tcsh --line 2>/dev/null"`@';
