"""The `rism-ld` command. Worker processes import this module too, so it imports late."""


def main() -> None:
    from rism_ld.cli.app import run

    run()


if __name__ == "__main__":
    main()
