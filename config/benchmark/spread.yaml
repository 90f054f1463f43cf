# The paper's problems at four distances from 0 to 1, for algorithms that take longer.
defaults: [paper, _self_]
p_r: [0.0, 0.1, 0.5, 1.0]
