# The ten problems of 50 jobs and 10 machines, each with a close, a middling and a distant partner.
problems: [ta041, ta042, ta043, ta044, ta045, ta046, ta047, ta048, ta049, ta050]
p_r: [0.02, 0.1, 0.4]
