"""Real shops: changeovers, release dates, skipped machines, lateness, the clock and re-planning."""

from . import evaluation  # noqa: F401  (so that the core's `evaluate` honours every shop that exists)
