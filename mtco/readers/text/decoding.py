"""Bytes to text."""

from mtco_core.checks import InputError

# What editors and spreadsheets write. With rarer ones to choose from, short files are misread.
_ENCODINGS = (
    *("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
    *("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp932", "cp949", "gb18030"),
)


def decode(data: bytes, encoding: str | None) -> tuple[str, str]:
    """The text without a byte-order mark, and the name of its encoding."""
    import chardet

    if not encoding:
        found = chardet.detect(
            data, max_bytes=len(data) + 1, include_encodings=_ENCODINGS, compat_names=False
        )
        encoding = found["encoding"]
    if not encoding:
        raise InputError("this is neither text nor a workbook. Unpack it, or save the table as xlsx or CSV.")
    try:
        return data.decode(encoding).removeprefix("\ufeff"), encoding
    except UnicodeError as error:
        row = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"row {row} is not {encoding}. Save the file as UTF-8.") from None
