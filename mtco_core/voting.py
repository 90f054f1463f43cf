"""The adaptive transfer scheme (§6.4)."""

from dataclasses import dataclass


@dataclass
class Vote:
    """Votes on one form of transfer, so that the share against it stays close to the distance."""

    distance: float
    in_favour: int = 0
    against: int = 0

    def cast(self) -> bool:
        """Whether to transfer now. Eq. 27 with its two cases compared directly; a tie votes against."""
        transfer = (
            self.distance * (self.in_favour + self.against + 1) < self.against + 0.5
        )
        self.in_favour += transfer
        self.against += not transfer
        return transfer
