"""The adaptive transfer scheme (§6.4)."""

from dataclasses import dataclass


@dataclass
class Vote:
    """Votes on one form of transfer, so that the share against it nears the distance.

    A vote of your own is a class like this one: it is made with the distance, once for
    each form and target, and has `cast()`. If it also has `learn(improved)`, that hears
    after each transfer whether it led to a new best order.

    Parameters
    ----------
    distance
        The d of Eq. 27, from 0 (always transfer) to 1 (never).
    in_favour, against
        The votes so far.

    Examples
    --------
    >>> vote = Vote(0.75)
    >>> [vote.cast() for _ in range(4)]
    [False, False, True, False]
    """

    distance: float
    in_favour: int = 0
    against: int = 0

    def cast(self) -> bool:
        """Whether to transfer now: the nearer case of Eq. 27. A tie votes against."""
        votes = self.in_favour + self.against + 1
        transfer = self.distance * votes < self.against + 0.5
        self.in_favour += transfer
        self.against += not transfer
        return transfer
