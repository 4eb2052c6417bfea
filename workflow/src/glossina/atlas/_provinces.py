"""The DRC's provinces before and after the division of 2015. Records span both."""

from glossina.atlas._names import strict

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
PRESENT = (*(name for names in _DIVIDED.values() for name in names), *_UNCHANGED)
KNOWN = (*PRESENT, *_DIVIDED)


def other_names(province: str) -> set[str]:
    """Strict keys of the former province that held it or, if it is a former one, of those that it became."""
    key = strict(province)
    if key in map(strict, PRESENT):
        return {strict(former) for former, parts in _DIVIDED.items() if key in map(strict, parts)}
    return {strict(part) for former, parts in _DIVIDED.items() if strict(former) == key for part in parts}
