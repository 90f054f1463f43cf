"""From a run's results to measures, statistics and verdicts."""
