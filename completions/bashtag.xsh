# TAB completion for Xonsh. In ~/.xonshrc: exec($(bashtag --completions xonsh COMMAND...))


def _bashtag_register(names):
    import os
    import subprocess

    from xonsh.built_ins import XSH
    from xonsh.completers.completer import add_one_completer
    from xonsh.completers.tools import RichCompletion, contextual_command_completer

    @contextual_command_completer
    def complete(context):
        """Completes scripts that describe their command line for bashtag."""
        words = [word.raw_value for word in context.args[: context.arg_index]]
        if not words or os.path.basename(context.args[0].value) not in names:
            return None
        typed = context.raw_prefix
        command = ["bashtag", "--argc-compgen", "xonsh", "", *words, typed]
        try:
            answer = subprocess.run(command, env=XSH.env.detype(), stdin=subprocess.DEVNULL, capture_output=True)
        except OSError:
            return None
        rows = [row.split("\t") for row in os.fsdecode(answer.stdout).split("\n") if row]
        if not rows:
            # Keeps Xonsh from asking its other completers.
            raise StopIteration
        return {
            RichCompletion(
                text,
                prefix_len=len(typed),
                display=label,
                description=description,
                append_space=space == "1",
                append_closing_quote=False,
            )
            for text, space, label, description in rows
        }

    add_one_completer("bashtag:" + ",".join(names[2:3]), complete, "start")


_bashtag_register(['bashtag', 'argc'])
del _bashtag_register
