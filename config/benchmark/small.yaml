# The ten problems of 20 jobs and 20 machines: about a quarter of the time.
problems: [ta021, ta022, ta023, ta024, ta025, ta026, ta027, ta028, ta029, ta030]
p_r: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
