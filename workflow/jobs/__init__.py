"""The stages: a module for each rule, with a subclass of `Work` for each kind of item that it computes."""
