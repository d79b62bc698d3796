# TAB completion for fish. In ~/.config/fish/config.fish: bashtag --completions fish COMMAND... | source

function __bashtag_tab_ask; command -q bashtag; and command bashtag --argc-compgen fish --hook $argv[2..-1]; end

# KIND START PATTERN...: fish lists paths itself, as for a command that it does not know. START stays in front of them.
function __bashtag_tab_offer_paths --argument-names kind start
    set -l typed (commandline --current-token --cut-at-cursor | string sub --start (math (string length -- "$start") + 1))
    set -l flags
    test $kind = endings; and set flags --ignore-case
    for path in (complete --do-complete "__bashtag_no_command $typed" | string replace --regex '\t.*' '')
        set -l is_wanted
        string match --quiet -- '*/' $path; or test $kind = files; and set is_wanted 1
        for pattern in $argv[3..-1]
            string match --quiet $flags -- $pattern (string replace --regex -- '.*/' '' $path); and set is_wanted 1
        end
        set --query is_wanted[1]; and printf '%s\n' "$start$path"
    end
end

function __bashtag_complete
    set -l line (commandline --current-process --cut-at-cursor | string collect)
    set -l name (commandline --current-process --tokenize)[1]
    # For an alias, fish asks again with the command in its place.
    functions --query -- $name; and not command --query -- $name; and return
    # After the words of a wrapped program, one line tells which paths to offer. Each further one is a candidate.
    set -l rows (__bashtag_tab_ask "$name" "$line" '' 2>/dev/null </dev/null)
    set -l wrapped
    while string match --quiet -- 'wraps'\t'*' "$rows[1]"
        set --append wrapped (string split --max 1 -- \t $rows[1])[2]
        set --erase rows[1]
    end
    set --query rows[2]; and printf '%s\n' $rows[2..-1]
    if set --query wrapped[1]
        complete --do-complete "$wrapped"
    else if set --query rows[1]; and test $rows[1] != values
        __bashtag_tab_offer_paths (string split -- \t $rows[1])
    end
end

for __bashtag_name in 'bashtag' 'argc'
    complete --command $__bashtag_name --erase
    complete --command $__bashtag_name --no-files --keep-order --arguments '(__bashtag_complete)'
end
set --erase __bashtag_name
