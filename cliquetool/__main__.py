import gc
import os
import sys

__all__: list[str] = []


def main() -> None:
    # Most runs take a few hundredths of a second. Collecting garbage among the imported modules,
    # while they load and again at exit, would add a tenth to that.
    gc.set_threshold(100_000)
    try:
        # These imports are here so that Ctrl-C during them is quiet too.
        from cliquetool._signals import ignore_stop_signals, raise_on_stop_signals

        raise_on_stop_signals()
        try:
            from cliquetool._cli import run

            status = run()
        finally:
            ignore_stop_signals()
    except KeyboardInterrupt as interrupt:
        status = 128 + getattr(interrupt, "number", 2)
    except ImportError as error:
        print(f"cliquetool: {error}", file=sys.stderr)
        status = 1
    gc.freeze()
    if "distributed" in sys.modules:
        # All is written, and Dask's hooks for the exit might wait on a machine that has stalled.
        os._exit(status)
    sys.exit(status)


if __name__ == "__main__":
    main()
