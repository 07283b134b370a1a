format: jb-book
root: book/index
parts:
  - caption: Start here
    chapters:
      - file: book/primer
      - file: book/own_algorithm
      - file: book/map
      - file: book/progress
  - caption: Online algorithms
    chapters:
      - file: book/online/paging
      - file: book/online/unit_clustering
      - file: book/online/server_routing
      - file: book/online/online_dp
  - caption: Schedules and markets
    chapters:
      - file: book/schedules/exact_delays
      - file: book/schedules/position_auctions
  - caption: Covering
    chapters:
      - file: book/covering/edge_domination
      - file: book/covering/cell_planning
      - file: book/covering/disk_cover
      - file: book/covering/corridors
  - caption: Cuts and partitions
    chapters:
      - file: book/cuts/unbalanced_cut
      - file: book/cuts/multiway_cut
      - file: book/cuts/balanced_partition
  - caption: Facility location
    chapters:
      - file: book/location/load_balancing
      - file: book/location/budget_allocation
      - file: book/location/hierarchical_location
      - file: book/location/lower_bounded_location
  - caption: Reference
    chapters:
      - file: book/glossary
      - file: book/algorithms
      - file: book/claims
      - file: book/bibliography
      - file: book/api
  - caption: Manual
    chapters:
      - file: docs/playgrounds
      - file: docs/exercises
      - file: docs/teaching
      - file: docs/grading
      - file: docs/commands
      - file: docs/solve
      - file: docs/formats
      - file: docs/experiments
      - file: docs/library
      - file: docs/performance
      - file: docs/contributing
