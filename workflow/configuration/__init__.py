"""From overrides to checked experiments, and from those to the jobs that they need."""
