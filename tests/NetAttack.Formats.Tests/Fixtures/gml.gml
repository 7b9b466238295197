Creator "a test"
graph
[
  node [ id 0 label "Ash" graphics [ x 1.5 id 9 ] ]
  node [ id 1 label "Birch" ]
  node [ id 2 label "Cedar" ]
  node [ id 3 label "Red&#32;Oak" ]
  node [ id 4 label "Yew" ]
  # the links
  edge [ source 0 target 1 weight 2 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 0 ]
  edge [ source 2 target 3 label "root [deep]" ]
]
