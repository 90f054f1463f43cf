"""The warning that readers, plans and re-plans share."""


class InputWarning(UserWarning):
    """The input was taken in its likeliest sense, but may mean something else. The message says what."""
