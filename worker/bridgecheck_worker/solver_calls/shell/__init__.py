"""From the bridge model to the shell's results, for the calls in `refined`.

`sections` and `describing` make the shell's own description. `analysis` runs it, with `effects` for what a
grillage cannot give, `picture` for the drawings and `questions` for what it cannot confirm.
They may import `solvers.shell`, and the grillage's calls for the traffic and the record of factors.
"""
