"""Problems, objectives and schedules. Plain numpy: nothing here is compiled."""
