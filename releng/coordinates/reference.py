"""Prints where PROJ places points of every EPSG system, for ProjAgreementTest. Needs pyproj.

Each line is a code, an easting and a northing, and then a longitude, a latitude and an accuracy in metres for each of
EPSG's transformations to WGS84 that holds there. Where none holds, the datum is left unshifted and the accuracy is NaN.
"""

import functools
import math
import warnings

from pyproj import CRS, Transformer
from pyproj.database import get_codes
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

# As shares of the width and height of a system's area of use.
PLACES = [(0.5, 0.5), (0.2, 0.2), (0.8, 0.2), (0.2, 0.8), (0.8, 0.8)]

warnings.filterwarnings("ignore", "Best transformation is not available")


@functools.cache
def shifts(datum):
    group = TransformerGroup(datum, 4326, always_xy=True, allow_superseded=True)
    return [each for each in group.transformers if "Ballpark" not in each.description]


def holds(shift, longitude, latitude):
    west, south, east, north = shift.area_of_use.bounds
    return south <= latitude <= north and (longitude - west) % 360 <= ((east - west) % 360 or 360)


def lines(code):
    system = CRS.from_epsg(code)
    datum = system.geodetic_crs
    to_datum = Transformer.from_crs(system, datum, always_xy=True)
    per_degree = math.radians(1) / datum.axis_info[0].unit_conversion_factor
    meridian = math.degrees(datum.prime_meridian.longitude * datum.prime_meridian.unit_conversion_factor)
    west, south, east, north = system.area_of_use.bounds
    for across, up in PLACES:
        longitude = math.remainder(west + across * ((east - west) % 360 or 360), 360)
        latitude = south + up * (north - south)
        own = (math.remainder(longitude - meridian, 360) * per_degree, latitude * per_degree)
        x, y = to_datum.transform(*own, direction="INVERSE")
        valid = [each for each in shifts(datum) if holds(each, longitude, latitude)]
        places = [(*each.transform(*own), max(each.accuracy, 0)) for each in valid]
        if math.isfinite(x + y) and abs(latitude) <= 90:
            spelt = [f"{lon:.6f} {lat:.6f} {accuracy:g}" for lon, lat, accuracy in places]
            position = f"{x:.6f} {y:.6f}" if system.is_geographic else f"{x:.2f} {y:.2f}"
            yield " ".join([code, position, *(spelt or [f"{longitude:.6f} {latitude:.6f} NaN"])])


for kind in ["GEOGRAPHIC_2D_CRS", "PROJECTED_CRS"]:
    for each_code in sorted(get_codes("EPSG", kind, allow_deprecated=True), key=int):
        try:
            print(*lines(each_code), sep="\n")
        except (ProjError, AttributeError):
            print(f"# {each_code}: PROJ cannot convert it, or it has no area of use")
