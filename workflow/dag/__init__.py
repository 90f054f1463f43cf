"""From checked experiments to the jobs that they need."""
