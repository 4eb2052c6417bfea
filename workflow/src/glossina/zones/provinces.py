"""What may stand in a province column: the DRC's provinces before and after 2015, coordinations, and the user's."""

from glossina.zones.names import Aliases, NameIndex, near_miss, strict

_DIVIDED = {
    "Bandundu": ("Kwango", "Kwilu", "Mai-Ndombe"),
    "Bas-Congo": ("Kongo-Central",),
    "Equateur": ("Equateur", "Mongala", "Nord-Ubangi", "Sud-Ubangi", "Tshuapa"),
    "Kasai-Occidental": ("Kasai", "Kasai-Central"),
    "Kasai-Oriental": ("Kasai-Oriental", "Lomami", "Sankuru"),
    "Katanga": ("Haut-Katanga", "Haut-Lomami", "Lualaba", "Tanganyika"),
    "Orientale": ("Bas-Uele", "Haut-Uele", "Ituri", "Tshopo"),
}
_UNCHANGED = ("Kinshasa", "Maniema", "Nord-Kivu", "Sud-Kivu")
_PRESENT = (*(name for names in _DIVIDED.values() for name in names), *_UNCHANGED)


def is_present(name: str) -> bool:
    return strict(name) in map(strict, _PRESENT)


class Provinces:
    def __init__(self, aliases: Aliases) -> None:
        self._aliases = aliases
        self._keys: NameIndex[str] = NameIndex()
        self._known: set[str] = set()
        self._likeliest: dict[str, str] = {}
        for name in (*_PRESENT, *_DIVIDED):
            self.add(name)

    def key(self, name: str) -> str:
        """The same for all spellings of a province."""
        name = self._aliases.name("province", name)
        return found[0] if len(found := self._keys.find(name)) == 1 else strict(name)

    def knows(self, name: str) -> bool:
        return self.key(name) in self._known

    def likeliest(self, name: str) -> str:
        """The key of the known province that it is or resembles, or nothing."""
        if name not in self._likeliest:
            self._likeliest[name] = self.key(name) if self.knows(name) else near_miss(name, sorted(self._known))
        return self._likeliest[name]

    def learn(self, name: str) -> set[str]:
        """Gives its key, if it has one."""
        if name and not self.knows(name):
            self._known.add(key := self.key(name))
            self._keys.add(self._aliases.name("province", name), key)
            self._likeliest.clear()
        return {self.key(name)} if name else set()

    def add(self, name: str) -> set[str]:
        """Like `learn`, and also gives the former province that held it or, for a former one, those it became."""
        keys = self.learn(name)
        for former, parts in _DIVIDED.items():
            if not keys.isdisjoint(map(strict, parts)):
                return keys | {strict(former)}
        return keys | {strict(part) for former, parts in _DIVIDED.items() if strict(former) in keys for part in parts}
