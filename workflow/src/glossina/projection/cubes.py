"""The format of a projection."""

from glossina.files.cubes import CubeFormat
from glossina.projection import descriptions

PROJECTION = CubeFormat("projection", 1, descriptions.PROJECTION)
