"""Where to draw each zone."""

import shapely

from glossina.report.job import Geography


def zone_places(geography: Geography) -> dict[str, shapely.Geometry]:
    """By slug: the zone's outline, or its centre if it has none."""
    places = {key: shapely.Point(centre) for key, centre in geography.centres.items()}
    if geography.boundaries is None:
        return places
    from glossina.extraction.place_files import zone_outlines  # GeoPandas is slow to import.

    return places | zone_outlines(geography.boundaries, geography.zone_table, geography.aliases, geography.settings)
