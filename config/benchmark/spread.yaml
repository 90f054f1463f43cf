# The paper's problems at four distances, for algorithms that take longer.
defaults: [paper, _self_]
p_r: [0.01, 0.1, 0.5, 1.0]
