"""What the compute jobs run: functions from plain data to plain data, a module for each kind of work."""
