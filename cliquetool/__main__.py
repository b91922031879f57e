import sys

__all__: list[str] = []


def main() -> None:
    # Imported here, so that Ctrl-C during the imports is quiet too.
    try:
        from cliquetool._cli import run

        status = run()
    except KeyboardInterrupt:
        status = 130
    except ImportError as error:
        print(f"cliquetool: {error}", file=sys.stderr)
        status = 1
    sys.exit(status)


if __name__ == "__main__":
    main()
