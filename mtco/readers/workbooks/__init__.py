"""Workbooks to grids. Imported only when one is met."""
