"""An address in its three parts, any of which may still be missing."""

from dataclasses import dataclass

from bot.text import words


@dataclass(frozen=True)
class Place:
    town: str = ""  # with its postcode, if that was given
    street: str = ""
    house: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.town, f"{self.street} {self.house}".strip()]))

    def over(self, earlier: "Place | None") -> "Place":
        """Who corrects the street does not say the settlement again."""
        if earlier is None:
            return self
        town = earlier.town if _within(self.town, earlier.town) else self.town
        street = earlier.street if _within(self.street, earlier.street) else self.street
        return Place(town, street, self.house or earlier.house)

    def agrees_with(self, other: "Place") -> bool:
        """Each part is the same, or says more or less of the same."""
        pairs = (self.town, other.town), (self.street, other.street), (self.house, other.house)
        return all(_within(mine, theirs) or _within(theirs, mine) for mine, theirs in pairs)


def _within(part: str, whole: str) -> bool:
    return set(words(part)) <= set(words(whole))
