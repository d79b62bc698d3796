# TAB completion for tcsh. In ~/.tcshrc: eval "`bashtag --completions tcsh COMMAND...`"
# These two statements are printed for each command.
complete 'bashtag' 'p@*@`sh -c "bashtag --argc-compgen tcsh --line 2>/dev/null"`@';
complete '*/bashtag' 'p@*@`sh -c "bashtag --argc-compgen tcsh --line 2>/dev/null"`@';
