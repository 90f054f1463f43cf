"""Schedules as people keep and see them: tables of operations, plan files and Gantt charts."""
