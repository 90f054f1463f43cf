# §9.5: the ten problems of 50 jobs and 20 machines, each paired with ten altered copies.
problems: [ta051, ta052, ta053, ta054, ta055, ta056, ta057, ta058, ta059, ta060]
p_r: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
