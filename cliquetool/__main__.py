import gc
import sys

__all__: list[str] = []


def main() -> None:
    # Most runs take a few hundredths of a second. Collecting garbage among the imported modules,
    # while they load and again at exit, would add a tenth to that.
    gc.set_threshold(100_000)
    try:
        from cliquetool._cli import run  # here, so that Ctrl-C during the imports is quiet too

        status = run()
    except KeyboardInterrupt:
        status = 130
    except ImportError as error:
        print(f"cliquetool: {error}", file=sys.stderr)
        status = 1
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    main()
