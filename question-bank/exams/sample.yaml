title: Structural Analysis III
questions:
  - braced-panel-truss
  - inclined-frame
  - propped-frame-spring
  - three-span-beam
cover:
  institution: Example Institute of Technology
  module: "CE301: Virtual Work"
  date: Sample paper
  duration: 3 hours
  instructions:
    - Answer all four questions. Each carries 25 marks.
    - Your paper has its own dimensions and loads, so its answers differ from those of other papers.
    - Keep at least four significant figures in your working, and give answers to at least three.
    - Give each answer in the unit and with the sign convention printed beside its box.
integralTable: true
