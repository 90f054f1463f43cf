# The paper's instances, and two closer copies of each problem, where transfer has its best chance.
defaults: [paper, _self_]
p_r: [0.01, 0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
