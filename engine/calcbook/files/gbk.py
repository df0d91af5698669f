"""Telling GBK from UTF-8 where the bytes are valid in both: 平台 is also `ƽ̨`, and 路 is also `·`.

That happens only where each Chinese character is a two-byte character in UTF-8, so in a file with little
Chinese. UTF-8 stands unless it gives something that nobody types.
"""

import re

_SURELY_UTF8 = re.compile(r"[\u0800-\U0010ffff]|[A-Za-z]·[A-Za-z]|[mnt][²³]|\d ?°")
_LATIN = "\u00c0-\u017fơư"
_TYPED = (
    "[α-ωΑ-Ωµ°±²³¹§©®«»¼½¾÷º´¡¿£\u00adéèøɸ]",
    "(?<=[A-Za-z0-9) ])·(?![0-9])|(?<=[A-Za-z0-9)])·",
    "¥ ?[0-9]{2}|Ф[0-9]",
    # An accent or a prime belongs to a word.
    f"(?<=[A-Za-z])[{_LATIN}ªʹʼ]+|[{_LATIN}]+(?=[a-z])|(?<=c)\u0327",
)
_PLAUSIBLE = re.compile("|".join(_TYPED))


def is_gbk(content: bytes, as_utf8: str) -> bool:
    if as_utf8.isascii() or _SURELY_UTF8.search(as_utf8):
        return False
    try:
        # Most accents and foreign letters would be rare characters, outside this everyday set.
        content.decode("gb2312")
    except UnicodeDecodeError:
        return False
    return not _PLAUSIBLE.sub("", as_utf8).isascii()
