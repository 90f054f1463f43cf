"""A vote that learns from what transfers achieved, as the paper's §10 asks for."""

_MEMORY = 0.9  # how much of its opinion it keeps at each transfer
_LEAST_TRUST = 0.1  # so that a form that has failed still gets its chance


class LearningVote:
    """Transfers as often as it trusts its form, which at first is as Eq. 27 would."""

    def __init__(self, distance: float) -> None:
        self.trust = 1 - distance
        self.credit = 0.0

    def cast(self) -> bool:
        self.credit += max(self.trust, _LEAST_TRUST)
        transfer = self.credit >= 1
        self.credit -= transfer
        return transfer

    def learn(self, improved: bool) -> None:
        self.trust = _MEMORY * self.trust + (1 - _MEMORY) * improved
