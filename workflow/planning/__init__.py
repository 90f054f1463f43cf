"""From a checked experiment to its jobs. They follow from the config alone, whatever the store holds."""
