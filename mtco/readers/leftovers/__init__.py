"""The check after reading: a cell that no reader used is harmless, and gets a line, or is asked about.

Harmless is only what we recognise as such. So a column or a row that we have never met is a question.
"""
