# Farm Rødsand "2", layout proof
# Status: optimal. Input fingerprint: 4a46534647fdda70
name: "Rødsand \"2\""
layouts:
- coordinates:
    x: [500500, 501600, 501900, 505000, 505200, 504400]
    y: [5800500, 5800500, 5801500, 5805200, 5803400, 5802100]
    crs: "EPSG:25831"
  turbine_identifiers: ["A1", "B-2", "m", "wind", "C2", "C3"]
  type_names: ["V8", "V8", "V8", "V4", "V4", "V4"]
  rated_powers: [8000000, 8000000, 8000000, 4000000, 4000000, 4000000]
electrical_substations:
- electrical_substation:
    name: "West"
    node: -1
    coordinates:
      x: [503300]
      y: [5802700]
      crs: "EPSG:25831"
    capacity: 40
- electrical_substation:
    name: "East"
    node: -2
    coordinates:
      x: [506000]
      y: [5805000]
      crs: "EPSG:25831"
    capacity: 20
electrical_collection_array:
  edges:
  - [0, 1, 0]
  - [1, 2, 1]
  - [4, 5, 0]
  - [5, -1, 0]
  - [2, -1, 1]
  - [3, -2, 0]
  cables:
    cable_type: ["Cu95", "Cu400"]
    named: true
    cross_section: [95, null]
    capacity: [14.9799662034, 29.4606002001]
    capacity_unit: "MW"
    cost: [180, 390.083942364]
    currency: "EUR"
  voltage: 33
  routes:
  - edge: 4
    circuits: 1
    open: false
    via:
      x: [502907.023, 502919.653, 502928.316]
      y: [5801869.531, 5801875.68, 5801886.738]
      crs: "EPSG:25831"
  - edge: 5
    circuits: 1
    open: false
    via:
      x: [505500]
      y: [5805300]
      crs: "EPSG:25831"
site:
  boundaries:
    polygons:
    - x: [500000, 507000, 507000, 500000]
      y: [5800000, 5800000, 5806000, 5806000]
      crs: "EPSG:25831"
  exclusions:
    polygons:
    - x: [502000, 502900, 502400]
      y: [5801900, 5801900, 5802500]
      crs: "EPSG:25831"
      name: "Wreck"
