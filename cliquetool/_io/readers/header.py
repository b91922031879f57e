"""What the names in a header say: which columns hold the endpoints, and which the weights."""

import re
from collections import Counter
from itertools import combinations

from cliquetool._errors import excerpt
from cliquetool._io.readers.cells import is_number
from cliquetool._io.source import Source

# For the source and for the target, the columns that together name it.
Endpoints = tuple[tuple[int, ...], tuple[int, ...]]

_THING = (
    "(?:node|vertex|id|iid|gene|protein|name|label|symbol|index|idx|user|person|actor|author|item"
    "|probe|participant|interactor|character|entity|preferred|string|official|col|column|var)"
)
_SOURCE = "source|src|from|start|origin|sender|parent|regulator|bait|ego"
_TARGET = "target|tgt|trg|dst|dest|destination|to|end|receiver|recipient|child|prey|alter"
_NUMBERED = f"({_THING}+|v|x)([1a]){_THING}*"
_WEIGHT = (
    "weights?|edge|value|(?:combined)?score|r|rho|corr?|correlation|strength|count|freq"
    "|kinship|pihat"
)
_ATTRIBUTE = (
    "weight|edge|value|score|correlation|strength|count|freq|kinship"
    "|type|relation|interaction|regulation|direction|effect|date|time|year"
)
# In a longer name, these words still speak of a weight.
_WEIGHT_WORD = "weight|score|corr|kinship|related|strength|similarity|r2"
# Two names that differ only in such a pair of words are those of the two ends of a row.
_ENDS = "1 2, a b, i j, x y, u v, 0 1, one two, first second, left right, home away, in out"
_MOST_NAMES = 10_000  # no header has its endpoints or weights further to the right


def plain(name: str) -> str:
    """A column's name without its case and punctuation."""
    return re.sub(r"[\W_]", "", name.casefold())


def named_endpoints(names: list[str]) -> tuple[int, int] | None:
    """The columns whose names are a usual pair, such as source and target or gene1 and gene2."""
    names = names[:_MOST_NAMES]
    if all(map(is_number, names)):
        return None
    names = [plain(name[:80]) for name in names]
    if "source" in names and "target" in names:
        return names.index("source"), names.index("target")
    sources = _columns_named(_SOURCE, names)
    if sources and (targets := _columns_named(_TARGET, names)):
        return sources[0], targets[0]
    for column, name in enumerate(names):
        may_have_twin = "1" in name[1:] or "a" in name[1:]
        if (
            may_have_twin
            and name.startswith((*_THING[3:-1].split("|"), "v", "x"))
            and (first := re.fullmatch(_NUMBERED, name))
        ):
            second = first[1] + {"1": "2", "a": "b"}[first[2]] + name[first.end(2) :]
            if second in names:
                return column, names.index(second)
    return None


def _columns_named(words: str, names: list[str]) -> list[int]:
    """Compiling the pattern takes longer than reading a small graph, so a word must occur first."""
    return [
        column
        for column, name in enumerate(names)
        if any(word in name for word in words.split("|"))
        and re.fullmatch(f"{_THING}*(?:{words}){_THING}*", name)
    ]


def named_weight(names: list[str]) -> int | None:
    names = list(map(plain, names[:_MOST_NAMES]))
    patterns = "weights?", "combinedscore", _WEIGHT
    return next(
        (i for each in patterns for i, name in enumerate(names) if re.fullmatch(each, name)), None
    )


def weight_like(names: list[str], are_distances: bool) -> list[int]:
    """The columns with a name such as Kinship_Coefficient, or else such as mash_dist."""
    pattern = "dist" if are_distances else _WEIGHT_WORD
    return [i for i, name in enumerate(names) if re.search(pattern, name.casefold())]


def is_usual_name(name: str) -> bool:
    """Whether it is one of the words above, or several in a row, as `gene_id` is."""
    words = f"{_THING[3:-1]}|{_SOURCE}|{_TARGET}|{_ATTRIBUTE}"
    name = plain(name[:30])
    return name.startswith(tuple(words.split("|"))) and bool(
        re.fullmatch(f"(?:{words})+s?[12ab]?", name)
    )


def twin_columns(names: list[str]) -> list[tuple[int, int]]:
    """Those whose names differ only in the end that they speak of, as SNP_A and SNP_B do."""
    names = [plain(name[:80]) for name in names[:200]]
    column_of = {name: column for column, name in reversed(list(enumerate(names)))}
    pairs = [pair.split() for pair in _ENDS.split(", ")]
    sources = [word for word in _SOURCE.split("|") if any(word in name for name in names)]
    pairs += [[one, other] for one in sources for other in _TARGET.split("|")]
    pairs += [["", "1"], ["", "2"]]  # pandas and R number a name that is repeated
    twins: dict[tuple[int, int], None] = {}
    for column, name in enumerate(names):
        for one, other in pairs if name and not name.isdigit() else ():
            found = [name.removesuffix(one) + other] if name.endswith(one) else []
            found += [other + name.removeprefix(one)] if one and name.startswith(one) else []
            found += [name.replace(one, other, 1)] if one.isdigit() and one in name else []
            twins |= {(column, column_of[each]): None for each in found if each in column_of}
        if name and column_of[name] != column:
            twins[column_of[name], column] = None
    # Three or more, such as friend1 to friend5, are a series.
    stems = Counter(name.rstrip("0123456789") for name in names if name[-1:].isdigit())
    return [pair for pair in twins if stems[names[pair[0]].rstrip("0123456789")] < 3]


def parallel_columns(names: list[str]) -> list[list[tuple[int, int]]]:
    """Series of names that differ in the same two words: plant_id, plant_name; bee_id, bee_name."""
    words = [re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[^\W_A-Z]+", name[:80]) for name in names[:40]]
    series: dict[tuple[str, str], list[tuple[int, int]]] = {}
    for (first, ones), (second, others) in combinations(enumerate(words), 2):
        differing = [pair for pair in zip(ones, others, strict=False) if pair[0] != pair[1]]
        if len(ones) == len(others) > 1 and len(differing) == 1:
            series.setdefault(differing[0], []).append((first, second))
    return [pairs for pairs in series.values() if len(pairs) > 1]


def with_families(names: list[str], source: int, target: int) -> Endpoints:
    """PLINK and KING number individuals within their family, whose column stands before them."""
    names = [plain(name[:80]) for name in names[: max(source, target) + 1]]

    def with_family(column: int) -> tuple[int, ...]:
        if column >= len(names) or names[column] not in ("id1", "id2", "iid1", "iid2"):
            return (column,)
        end = names[column][-1]
        usual = [word + end for word in ("fid", "fam", "famid", "family", "familyid")] + ["fid"]
        return (*[names.index(name) for name in usual if name in names][:1], column)

    first, second = with_family(source), with_family(target)
    return (first, second) if len(first) == len(second) else ((source,), (target,))


def find_endpoint(source: Source, names: list[str], wanted: str) -> tuple[int, ...]:
    """One column, or several as in `A+B`."""
    is_one = wanted.casefold() in map(str.casefold, names)
    parts = [wanted] if is_one else [part.strip() for part in wanted.split("+")]
    return tuple(find_column(source, names, part) for part in parts)


def find_column(source: Source, names: list[str], column: str | int, exists: bool = False) -> int:
    """By name, or else by its number from 1."""
    wanted = str(column)
    folded = [name.casefold() for name in names]
    if wanted in names and not isinstance(column, int):
        return names.index(wanted)
    if wanted.casefold() in folded and not isinstance(column, int):
        return folded.index(wanted.casefold())
    most = len(names) if exists else 10**7
    if wanted.isdecimal() and len(wanted) < 8 and 0 < int(wanted) <= most:
        return int(wanted) - 1
    known = f"the header has {excerpt(', '.join(names), 200)}" if any(names) else "see --header"
    raise source.error(f"no column {excerpt(wanted)}; numbers start at 1, and {known}")
