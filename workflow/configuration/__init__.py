"""From overrides to checked experiments."""
