"""Every intervention that has a file under kinds/."""

from importlib import import_module
from pkgutil import iter_modules

from glossina.interventions import kinds
from glossina.interventions.intervention import Intervention

INTERVENTIONS: tuple[type[Intervention], ...] = tuple(
    import_module(f"{kinds.__name__}.{name}").INTERVENTION
    for name in sorted(module.name for module in iter_modules(kinds.__path__))
)
