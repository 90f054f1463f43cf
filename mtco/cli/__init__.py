"""The `mtco` command. `main.py` declares it; each subcommand's work is imported only when it runs."""
