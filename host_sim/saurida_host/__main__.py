"""The entry point. It imports nothing until it is ready for Ctrl-C."""

import sys


def main() -> int:
    try:
        from . import cli

        return cli.main()
    except KeyboardInterrupt:
        print("saurida: interrupted", file=sys.stderr)
        return 130


if __name__ == "__main__":
    raise SystemExit(main())
