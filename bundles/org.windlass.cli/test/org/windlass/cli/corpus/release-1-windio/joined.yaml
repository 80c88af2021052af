# Farm Joined, layout planned
# Status: feasible. Input fingerprint: dc60a04c8f11d961
name: "Joined"
layouts:
- coordinates:
    x: [502600, 501600, 503600, 504000]
    y: [5800000, 5801000, 5800000, 5801000]
    crs: "EPSG:25831"
  turbine_identifiers: ["A", "B", "Rødsand 2", "D"]
  type_names: ["Big", "Big", "Small", "Small"]
  rated_powers: [6000000, 6000000, 4000000, 4000000]
electrical_substations:
- electrical_substation:
    name: "OSS"
    node: -1
    coordinates:
      x: [500000]
      y: [5800000]
      crs: "EPSG:25831"
    capacity: 100
- electrical_substation:
    name: "Spare"
    node: -2
    coordinates:
      x: [504000]
      y: [5802000]
      crs: "EPSG:25831"
electrical_collection_array:
  edges:
  - [0, 4, "630"]
  - [1, 4, "Thin"]
  - [4, -1, "Thin"]
  - [2, 0, "Thin"]
  - [3, -2, "Thin"]
  cables:
    cable_type: ["Thin", "630"]
    named: true
    cross_section: [95, null]
    capacity: [8.14496892259, 21.7199171269]
    capacity_unit: "MW"
    cost: [100, 150]
    currency: "GBP"
  voltage: 33
  crossings: "allowed"
  junctions:
    x: [501600]
    y: [5800000]
    crs: "EPSG:25831"
    names: ["J"]
  routes:
  - edge: 2
    circuits: 2
    open: false
    via:
      x: [500800]
      y: [5800600]
      crs: "EPSG:25831"
site:
  boundaries:
    polygons:
    - x: [499000, 499000, 505000, 505000]
      y: [5799000, 5803000, 5803000, 5799000]
      crs: "EPSG:25831"
  exclusions:
    polygons:
    - x: [500800, 501000, 500600]
      y: [5800600, 5799500, 5799500]
      crs: "EPSG:25831"
      name: "Wreck"
