"""Compiled loops over plain arrays. They check no bounds: callers validate first.

They are shared with `mtco`, the workflow and the benchmarks, but are no part of the
promise to users: any release may change them.
"""

import time

IMPORTED_AT = time.time()  # a source that changed since may not be the one that runs
