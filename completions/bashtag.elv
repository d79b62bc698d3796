# TAB completion for Elvish. In ~/.config/elvish/rc.elv: eval (bashtag --completions elvish COMMAND... | slurp)

use path
use str

var names = ['bashtag' 'argc']

fn complete {|@words|
  var rows = []
  try { set rows = [(e:bashtag --argc-compgen elvish '' $@words 2>/dev/null </dev/null)] } catch _ { }
  for row $rows {
    var value space label description style = (str:split "\t" $row)
    var display = (styled $label (str:split ' ' $style))
    if (!=s $description '') { set display = $display(styled ' ('$description')' dim) }
    edit:complex-candidate $value &display=$display &code-suffix=(if (==s $space 1) { put ' ' } else { put '' })
  }
}

for name $names { set edit:completion:arg-completer[$name] = $complete~ }

# Elvish looks a command up as it was typed, so ./tools/ship reaches only the completer for all other commands.
var others = $edit:complete-filename~
if (has-key $edit:completion:arg-completer '') { set others = $edit:completion:arg-completer[''] }
set edit:completion:arg-completer[''] = {|@words|
  if (has-value $names (path:base $words[0])) { complete $@words } else { $others $@words }
}
