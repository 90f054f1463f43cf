"""The warning that plans and charts give."""


class InputWarning(UserWarning):
    """Something was done that you should know of, such as keeping a backup. It never covers a doubtful result."""
