# The paper's problems, paired with copies that are closer than any it compares on.
problems: [ta051, ta052, ta053, ta054, ta055, ta056, ta057, ta058, ta059, ta060]
p_r: [0.0, 0.01, 0.02, 0.05]
