"""Real shops: changeovers, release dates, skipped machines, lateness, the clock and re-planning."""
