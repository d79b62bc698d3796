# TAB completion for fish. In ~/.config/fish/config.fish: bashtag --completions fish COMMAND... | source

function __bashtag_complete
    set -l line (commandline --current-process --cut-at-cursor | string collect)
    # Without this test, fish would report a missing command in the prompt.
    command -q bashtag; and command bashtag --argc-compgen fish --line "$line" 2>/dev/null </dev/null
end

function __bashtag_register
    for name in $argv
        complete --command $name --erase
        complete --command $name --no-files --keep-order --arguments '(__bashtag_complete)'
    end
end

__bashtag_register 'bashtag' 'argc'
functions --erase __bashtag_register
