"""Compiled code for shops."""
