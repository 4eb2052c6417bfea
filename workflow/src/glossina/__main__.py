"""`python -m glossina`."""

from glossina.cli import main

main()
