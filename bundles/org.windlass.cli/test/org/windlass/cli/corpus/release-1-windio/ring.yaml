# Farm Ring, layout default
# Status: optimal. Input fingerprint: f81e2aab366595a0
name: "Ring"
layouts:
- coordinates:
    x: [423826.34392, 422914.71438, 422652.23361]
    y: [6070073.14168, 6070619.92035, 6069508.47591]
    crs: "EPSG:32721"
  turbine_identifiers: ["N", "E", "W"]
  type_names: ["Small", "Small", "Small"]
  rated_powers: [5000000, 5000000, 5000000]
electrical_substations:
- electrical_substation:
    name: "S"
    node: -1
    coordinates:
      x: [424424.27404]
      y: [6070863.87778]
      crs: "EPSG:32721"
electrical_collection_array:
  edges:
  - [1, -1, 0]
  - [0, -1, 0]
  - [2, -1, 0]
  - [1, 2, 0]
  - [0, -1, 0]
  cables:
    cable_type: ["Two", "Twenty"]
    named: true
    cross_section: [null, null]
    capacity: [2, 4]
    capacity_unit: "turbines"
    cost: [300, 426.509186352]
    currency: "USD"
  routes:
  - edge: 3
    circuits: 1
    open: true
  - edge: 4
    circuits: 1
    open: true
