# TAB completion for Nushell. Save it with `bashtag --completions nushell COMMAND... | save -f ~/.bashtag.nu`,
# and put `source ~/.bashtag.nu` in config.nu.

$env.config.completions.external.enable = true
# Nushell has one completer for all commands, so the others go to the one that was there.
$env.config.completions.external.completer = do {
  let others = $env.config.completions.external.completer?
  {|spans|
    let name = $spans.0 | str trim --left --char '^' | path basename
    let folders = $env.ARGC_COMPLETIONS_PATH? | default '' | split row (char esep) | where $it != ''
    if $name in ['bashtag' 'argc'] or ($folders | any {|folder| $folder | path join $'($name).sh' | path exists }) {
      let words = $spans | update 0 { str trim --left --char '^' }
      try { ^bashtag --argc-compgen nushell '' ...$words | complete | get stdout } catch { '' }
      | lines
      | each {|row|
        let fields = $row | split row (char tab)
        {value: $fields.0, description: $fields.1?}
      }
    } else if $others != null {
      do $others $spans
    }
  }
}
