"""The format of a projection."""

from functools import partial

from glossina.files.cubes import CubeFormat, compressed
from glossina.projection import descriptions

# These are the largest files. Level 4 makes them a fifth smaller, at a third more time.
PROJECTION = CubeFormat("projection", 1, descriptions.PROJECTION, partial(compressed, level=4))
