"""One date as people and spreadsheets write it, for shops' files and for plans alike."""

import re
from contextlib import suppress
from datetime import date, datetime, timedelta

DAY_ZERO = datetime(1899, 12, 30)  # from which a spreadsheet counts days
YEAR_LAST = re.compile(r"(?<![\d/.-])(\d\d?)([-/.])(\d\d?)\2(?:\d{4}|\d\d)\b")


def parsed_date(text: str, order: str) -> date | None:
    """`order` is "day-first" or "month-first". None if the text is no date in that order."""
    with suppress(ValueError):
        when = datetime.fromisoformat(text).replace(tzinfo=None)
        return when if len(text) > 10 else when.date()
    from dateutil import parser  # few files need it

    plain = re.sub("[年月]", "-", text).replace("日", " ").removesuffix(" Uhr")
    plain, is_midnight = plain.replace(" 24:00", " 00:00"), " 24:00" in plain
    numbers = YEAR_LAST.search(text)
    with suppress(ValueError, OverflowError):
        when = parser.parse(plain, dayfirst=bool(numbers) and order == "day-first", ignoretz=True)
        if not numbers or int(numbers[1]) == (when.day if order == "day-first" else when.month):
            return when + timedelta(is_midnight) if re.search(r"(?i):|\d ?[ap]m\b", text) else when.date()
    return None
