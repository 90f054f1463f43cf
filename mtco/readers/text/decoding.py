"""Bytes to text: by byte-order mark, as UTF-8, or in the one Windows code page that gives words."""

import codecs
import re

from mtco_core.checks import InputError

from ..reading_log import Question, ReadingLog
from ..words import roles_in

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_PUNCTUATION = re.compile(r"[’–—“”\xa0\u3000-\u3002\uff01-\uff20]|«(?=.*»)|»(?!\w)|„(?=\w+[ “])")
# Inside a word, or beside an accent, such a sign is a letter of another code page.
_LONE_SIGN = re.compile(r"(?<![^\0-~])[°µ€£§²³×‘…•·№º½¼¾±®©™](?![^\0-~])(?!(?<=[a-z].)[a-z])")


def _latin(lower: str) -> str:
    """Words of mostly plain letters: a run of accented ones is another script misread."""
    upper = lower.upper() + "İ"
    return f"(?!.*[^ -~]{{5}})(?=.*[A-Za-z]|..?$)[A-Z{upper}]*[A-Za-z{lower}]*"


# What a word looks like in each code page.
_LATIN_WORDS = {
    "cp1252": _latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœšžß"),
    "cp1250": _latin("áâäăąćčçďđéęěëíîĺľłńňóôöőŕřśšşťţúůüűýźžż"),
    "cp1254": _latin("âçğıîöşûü"),
}
# The accents of one language. A file that fits none of them mixes several, or is misread.
_ALPHABETS = (
    "äöüß àâæçèéêëîïôœùûü áéíñóúü àáâãçéêíóôõú àèéìòù åäæöøé áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž "
    "ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ âçğıîöşûü\u0307"
)
_OTHER_WORDS = {
    "cp1251": "[А-ЯЁІЇЄ]?[а-яёіїєґў]+|[А-ЯЁІЇЄ]+",
    "cp1253": "(?=.{1,3}$|[Α-Ω]+$|[^άέήίόύώ]*[άέήίόύώΆΈΉΊΌΎΏ][^άέήίόύώ]*$)"
    "(?:[Α-ΩΆΈΉΊΌΎΏ]?[α-ρσ-ωάέήίόύώϊ]*[α-ρςτ-ωάέήίόύώ]|[Α-Ω]+)",
    "cp1255": "[א-ת]+",
    "cp932": "(?!.*[^ -~][a-z])[A-Za-z\u3005\u3041-\u30ff\u4e00-\u9fff\uff21-\uff5a]+",
    "gbk": "(?!.*[^ -~][a-z])[A-Za-z\u4e00-\u9fff]+",
    "cp949": "[A-Za-z\uac00-\ud7a3]+",
}
# These code pages turn almost any bytes into characters, but only their older core is in daily use.
_CORES = {"gbk": "gb2312", "cp949": "iso2022_kr", "cp932": "shift_jis"}
_RARE_HANZI = b"\xd8"  # from here on; small Cyrillic and Greek letters pair up into just these


def decoded(data: bytes) -> str:
    """The text in the bytes of a file, however an editor or a spreadsheet saved it.

    UTF-8, UTF-16 and whatever has a byte-order mark are understood. Other bytes are read in the
    Windows code page in which they spell words, and in cp1252 if that is one of several.

    Returns
    -------
    str
        Without a byte-order mark. Line ends stay as they are.

    Raises
    ------
    InputError
        If the bytes are not text, or if their code page is unclear.
    """
    try:
        return decode(data, None, ReadingLog())[0]
    except Question as question:
        raise InputError(f"{question} Save the file as UTF-8.") from None


def decode(data: bytes, encoding: str | None, log: ReadingLog) -> tuple[str, str]:
    """The text, and the name of its encoding. A byte-order mark overrides `encoding`."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    encoding = marked or encoding or _unmarked_utf16(data[:2000])
    if not encoding and re.search(rb"[\0-\x08].*[\0-\x08].*[\0-\x08]", data[:200], re.DOTALL):
        raise InputError("this is neither text nor an xlsx workbook.")
    try:
        return data.decode(encoding or "utf-8").removeprefix("\ufeff"), encoding or "utf-8"
    except UnicodeError as error:
        offset = getattr(error, "start", 0)
    row = data.count(b"\n", 0, offset) + 1
    where = f"row {row}: the byte {data[offset : offset + 1].hex()} is not {encoding or 'utf-8'}"
    if encoding:
        raise InputError(f"{where}. The file is damaged, or mixes encodings.")
    pages = _likely_code_pages(data)
    text = f"{where}, and the code page " + (f"may be {' or '.join(pages)}." if pages else "is unclear.")
    advice = [{"encoding": page} for page in pages or ["cp1252"]]
    if len(pages) != 1 and "cp1252" not in pages:  # by far the commonest
        raise Question(text, *advice)
    if len(pages) > 1:
        log.doubt(f"{text} Names are read in {pages[0]}.", *advice)
    return decode(data, pages[0], log)


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _likely_code_pages(data: bytes) -> list[str]:
    lines = (line for line in data[:500_000].splitlines() if not line.isascii())
    sample = b"\n".join(lines)[:20_000].rsplit(b"\n", len(data) > 20_000)[0]
    words = {page: _foreign_words(sample, page) for page in _LATIN_WORDS | _OTHER_WORDS}
    fitting = {page: found for page, found in words.items() if found is not None and _fit(found, page)}
    scores = {page: _score(found) for page, found in fitting.items()}
    best = [page for page in fitting if scores[page] == max(scores.values())]
    texts = [sample.decode(page) for page in best]
    return [page for at, page in enumerate(best) if texts[at] not in texts[:at]]


def _score(words: set[str]) -> tuple[bool, int]:
    accents = set(re.sub("[a-z]", "", "".join(words).lower()))
    is_one_language = max(accents, default="") > "\u0370" or any(map(accents.issubset, _ALPHABETS.split()))
    return is_one_language, sum(None not in roles_in(word) for word in words)


def _foreign_words(sample: bytes, page: str) -> set[str] | None:
    try:
        text = sample.decode(page)
        text.encode(_CORES.get(page, page))
    except UnicodeError:
        return None
    leads = re.findall(rb"([\x80-\xff]).", sample)
    if page == "gbk" and 2 * sum(lead >= _RARE_HANZI for lead in leads) > len(leads):
        return None
    words = re.findall(r"[A-Za-z\x80-\uffff]+", _LONE_SIGN.sub(" ", _PUNCTUATION.sub(" ", text)))
    return {word for word in words if not word.isascii()}


def _fit(words: set[str], page: str) -> bool:
    pattern = re.compile((_LATIN_WORDS | _OTHER_WORDS)[page])
    return all(len(word) < 60 and pattern.fullmatch(word) for word in words)
