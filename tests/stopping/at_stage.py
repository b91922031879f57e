"""The program, with a mark at one stage: `python -m tests.stopping.at_stage STAGE MARK HOW ...`.

On entering the function that STAGE names, it writes its processor time to the file MARK. If HOW is
"limit", the time limit falls at that moment.
"""

import functools
import pkgutil
import sys
import time
from pathlib import Path

from cliquetool.__main__ import main
from cliquetool._deadline import Deadline

deadlines = []


def remembering(make):
    def init(deadline, *arguments):
        make(deadline, *arguments)
        deadlines.append(deadline)

    return init


def marked(stage, mark, how):
    @functools.wraps(stage)
    def enter(*arguments, **keywords):
        if not mark.exists():
            mark.write_text(f"{time.process_time()}\n")
            for deadline in deadlines if how == "limit" else ():
                deadline.expire()
        return stage(*arguments, **keywords)

    return enter


if __name__ == "__main__":
    _, stage, mark, how, *sys.argv[1:] = sys.argv
    owner, name = stage.rsplit(".", 1)
    owner = pkgutil.resolve_name(owner if owner.startswith("matplotlib") else f"cliquetool.{owner}")
    setattr(owner, name, marked(getattr(owner, name), Path(mark), how))
    Deadline.__init__ = remembering(Deadline.__init__)
    main()
