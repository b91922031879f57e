"""Messages are written with the command line's flags. For Python, this rewords them."""

import re

# What has no argument of the same name.
_PHRASES = {
    "-a auto": "`algorithm='auto'`",
    "--no-header": "`header=False`",
    "give --header": "give `header=True`",
    "--scheduler": "`client`",
    "--weights FILE": "`weights`",
    "--project 1": "`project=1`",
    "--project 2": "`project=2`",
    "--member NAME": "`member`",
    "--graph N": "`graph=N`",
    "--comment ''": "`comment=''`",
    "--decimal , or .": "`decimal=','` or `decimal='.'`",
    "-k must": "`k` must",
    "-o must": "the output must",
    "-o FILE": "a path to write to",
    "give -o": "give the output",
    "'maximum --all'": "`maximum_cliques`",
    "'cliquetool algorithms'": "the command 'cliquetool algorithms'",
    "'cliquetool correlate'": "`cliquetool.correlate`",
    "'cliquetool decode', and its --count": "`cliquetool.decode`",
}
# Quoted text is the user's own, and stays as it is.
_WORDS = re.compile(
    rf"(?<!\S)(?P<phrase>{'|'.join(map(re.escape, _PHRASES))})"
    r"|(?<!\w)'.*?'(?!\w)"
    r"|(?<!\S)--(?P<flag>[a-z]+(?:-[a-z]+)*)(?: (?P<value>edgelist|adjlist|groups|\d+,\d+))?"
    r"(?![\w-]|\.\w)"
)


def with_argument_names(message: str) -> str:
    """For example, `give --columns 1,3` becomes ``give `columns='1,3'` ``."""
    return _WORDS.sub(_reworded, message)


def _reworded(match: re.Match[str]) -> str:
    if match["phrase"]:
        return _PHRASES[match["phrase"]]
    if not match["flag"]:
        return match[0]
    name = match["flag"].replace("-", "_")
    return f"`{name}={match['value']!r}`" if match["value"] else f"`{name}`"
