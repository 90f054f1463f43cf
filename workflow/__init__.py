"""The experiments: from a config to jobs, and from their results to tables, figures and a report."""
