"""What the compute jobs run: a module for each stage, with a subclass of `Work` for each kind of item."""
