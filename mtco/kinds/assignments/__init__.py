"""Quadratic assignment problems, as QAPLIB has them."""
